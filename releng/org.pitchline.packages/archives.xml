<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the Eclipse product, the command line, the launchers and the manual in one archive a platform. -->
<project default="archives">
  <property name="out" location="${project.build.directory}"/>
  <property name="products" location="${product}/products/pitchline"/>
  <property name="common" location="${out}/common"/>
  <property name="app" value="${release}/Pitchline.app/Contents"/>
  <patternset id="eclipse" includes="plugins/** features/** configuration/config.ini configuration/org.eclipse.equinox.simpleconfigurator/**"/>

  <target name="archives">
    <delete dir="${common}"/>
    <copy todir="${common}">
      <fileset dir="${root}" includes="README.md LICENSE* docs/** examples/**"/>
      <fileset dir="content/all"/>
    </copy>
    <copy todir="${common}/lib" file="${root}/bundles/org.pitchline.cli/target/pitchline.jar"/>

    <tar destfile="${out}/${release}-linux-x86_64.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
      <tarfileset prefix="${release}" dir="${products}/linux/gtk/x86_64"><patternset refid="eclipse"/></tarfileset>
      <tarfileset prefix="${release}" dir="${common}"/>
      <tarfileset prefix="${release}" dir="content/unix" filemode="755"/>
      <tarfileset prefix="${release}" dir="content/linux" filemode="755"/>
    </tar>

    <tar destfile="${out}/${release}-macos-aarch64.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
      <tarfileset prefix="${app}/Eclipse" dir="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"><patternset refid="eclipse"/></tarfileset>
      <tarfileset prefix="${app}/Eclipse" dir="${common}" includes="lib/**"/>
      <tarfileset prefix="${app}/Eclipse" dir="content/unix" filemode="755"/>
      <tarfileset prefix="${app}" dir="content/macos" includes="Info.plist"/>
      <tarfileset prefix="${app}" dir="content/macos" includes="MacOS/*" filemode="755"/>
      <tarfileset prefix="${release}" dir="${common}" excludes="lib/**"/>
    </tar>

    <zip destfile="${out}/${release}-windows-x86_64.zip" encoding="UTF-8">
      <zipfileset prefix="${release}" dir="${products}/win32/win32/x86_64"><patternset refid="eclipse"/></zipfileset>
      <zipfileset prefix="${release}" dir="${common}"/>
      <zipfileset prefix="${release}" dir="content/windows"/>
    </zip>

    <zip destfile="${out}/${release}-update-site.zip">
      <fileset dir="${site}/repository"/>
      <fileset dir="content/all"/>
    </zip>
  </target>
</project>
