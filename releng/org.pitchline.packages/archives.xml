<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the Eclipse product, the command line, the launchers, a Java and the manual in one archive a platform. -->
<project default="archives" xmlns:if="ant:if">
  <property name="out" location="${project.build.directory}"/>
  <property name="products" location="${product}/products/pitchline"/>
  <property name="common" location="${out}/common"/>
  <property name="app" value="${release}/Pitchline.app/Contents"/>
  <patternset id="eclipse" includes="plugins/** features/** configuration/config.ini configuration/org.eclipse.equinox.simpleconfigurator/**"/>

  <property name="runtimes" location="${out}/runtimes"/>
  <property name="programs" value="bin/* lib/jexec lib/jspawnhelper"/>

  <!-- The Java that runs this build serves for Linux, if it is one for Linux on x86-64. -->
  <condition property="linux.host"><os name="Linux" arch="amd64"/></condition>
  <property name="jdk.linux" value="${java.home}" if:set="linux.host"/>

  <!-- Links a Java from a JDK's modules. With no JDK, the folder stays empty and the archive has none. -->
  <macrodef name="runtime">
    <attribute name="platform"/>
    <sequential>
      <exec executable="${java.home}/bin/jlink" failonerror="true" if:set="jdk.@{platform}">
        <arg value="--module-path"/><arg file="${jdk.@{platform}}/jmods"/>
        <!-- The charsets read Big5, GBK and Shift-JIS; the workbench's themes need jdk.xml.dom. -->
        <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
        <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes"/>
        <arg value="--output"/><arg file="${runtimes}/@{platform}"/>
      </exec>
      <mkdir dir="${runtimes}/@{platform}"/>
    </sequential>
  </macrodef>

  <target name="runtimes">
    <delete dir="${runtimes}"/>
    <runtime platform="linux"/>
    <runtime platform="windows"/>
    <runtime platform="macos"/>
    <!-- Java's own class-data archive, on which the workbench's is built. Only that Java can make it. -->
    <exec executable="${runtimes}/linux/bin/java" failonerror="true" if:set="linux.host">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
  </target>

  <target name="archives" depends="runtimes">
    <delete dir="${common}"/>
    <copy todir="${common}">
      <fileset dir="${root}" includes="README.md LICENSE* docs/** examples/**"/>
      <fileset dir="content/all"/>
    </copy>
    <copy todir="${common}/lib" file="${root}/bundles/org.pitchline.cli/target/pitchline.jar"/>
    <copy todir="${out}" file="content/macos/Info.plist" overwrite="true">
      <filterset><filter token="version" value="${release.version}"/></filterset>
    </copy>

    <tar destfile="${out}/${release}-linux-x86_64.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
      <tarfileset prefix="${release}" dir="${products}/linux/gtk/x86_64"><patternset refid="eclipse"/></tarfileset>
      <tarfileset prefix="${release}" dir="${common}"/>
      <tarfileset prefix="${release}" dir="content/unix" filemode="755"/>
      <tarfileset prefix="${release}" dir="content/linux" filemode="755"/>
      <tarfileset prefix="${release}/runtime" dir="${runtimes}/linux" includes="${programs}" filemode="755"/>
      <tarfileset prefix="${release}/runtime" dir="${runtimes}/linux" excludes="${programs}"/>
    </tar>

    <tar destfile="${out}/${release}-macos-aarch64.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
      <tarfileset prefix="${app}/Eclipse" dir="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"><patternset refid="eclipse"/></tarfileset>
      <tarfileset prefix="${app}/Eclipse" dir="${common}" includes="lib/**"/>
      <tarfileset prefix="${app}/Eclipse" dir="content/unix" filemode="755"/>
      <tarfileset prefix="${app}/Eclipse/runtime" dir="${runtimes}/macos" includes="${programs}" filemode="755"/>
      <tarfileset prefix="${app}/Eclipse/runtime" dir="${runtimes}/macos" excludes="${programs}"/>
      <tarfileset prefix="${app}" file="${out}/Info.plist"/>
      <tarfileset prefix="${app}/Resources" file="icons/Pitchline.icns"/>
      <tarfileset prefix="${app}" dir="content/macos" includes="MacOS/*" filemode="755"/>
      <tarfileset prefix="${release}" dir="${common}" excludes="lib/**"/>
    </tar>

    <zip destfile="${out}/${release}-windows-x86_64.zip" encoding="UTF-8">
      <zipfileset prefix="${release}" dir="${products}/win32/win32/x86_64"><patternset refid="eclipse"/></zipfileset>
      <zipfileset prefix="${release}" dir="${common}"/>
      <zipfileset prefix="${release}" dir="content/windows"/>
      <zipfileset prefix="${release}/runtime" dir="${runtimes}/windows"/>
      <!-- Beside the folder: in it, Windows would run this in place of pitchline.cmd for "pitchline check". -->
      <zipfileset file="${out}/Pitchline.exe"/>
    </zip>

    <zip destfile="${out}/${release}-update-site.zip">
      <fileset dir="${site}/repository"/>
      <fileset dir="content/all"/>
    </zip>
  </target>
</project>
