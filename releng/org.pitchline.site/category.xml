<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="pitchline" label="Pitchline"/>
  <feature id="org.pitchline.feature"><category name="pitchline"/></feature>

  <!-- What the feature needs and an Eclipse may lack. The platform itself is the user's. -->
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.ibm.icu"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="org.eclipse.draw2d"/>
  <bundle id="org.eclipse.gef"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
</site>
