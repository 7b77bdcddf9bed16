<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchline</groupId>
    <artifactId>pitchline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.pitchline.packages</artifactId>
  <name>[packages] org.pitchline.packages</name>
  <description>The archives for each platform, and the tests of what a user installs.</description>
  <packaging>pom</packaging>

  <properties>
    <release.version>1.0.0</release.version>
    <release>pitchline-${release.version}</release>
    <product>${root}/releng/org.pitchline.product/target</product>
    <site>${root}/releng/org.pitchline.site/target</site>
    <eclipse>${project.build.directory}/eclipse</eclipse>
  </properties>

  <!-- These only order the build. -->
  <dependencies>
    <dependency><groupId>org.pitchline</groupId><artifactId>org.pitchline.cli</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.pitchline</groupId><artifactId>org.pitchline.product</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.pitchline</groupId><artifactId>org.pitchline.site</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Pitchline.exe, which finds a Java and runs "pitchline studio" on it. -->
      <plugin>
        <groupId>com.akathist.maven.plugins.launch4j</groupId>
        <artifactId>launch4j-maven-plugin</artifactId>
        <version>2.5.2</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>launch4j</goal></goals>
            <configuration>
              <headerType>gui</headerType>
              <outfile>${project.build.directory}/Pitchline.exe</outfile>
              <icon>${project.basedir}/icons/Pitchline.ico</icon>
              <dontWrapJar>true</dontWrapJar>
              <jar>${release}\lib\pitchline.jar</jar>
              <cmdLine>studio</cmdLine>
              <vars><var>PITCHLINE_DIALOGS=1</var></vars>
              <errTitle>Pitchline</errTitle>
              <downloadUrl>https://adoptium.net</downloadUrl>
              <jre>
                <path>%JAVA_HOME%;${release}\runtime;%PATH%</path>
                <minVersion>17</minVersion>
                <requires64Bit>true</requires64Bit>
                <opts>
                  <opt>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</opt>
                  <opt>"-Dpitchline.home=%EXEDIR%\${release}"</opt>
                </opts>
              </jre>
              <messages>
                <startupErr>Pitchline could not be started. Unpack the whole archive, and keep this program beside its folder.</startupErr>
                <jreNotFoundErr>Pitchline needs Java, and found none. Install Temurin from https://adoptium.net, which opens when you close this message, and start Pitchline again. The oldest version that will do is</jreNotFoundErr>
                <jreVersionErr>Pitchline needs Java, and found none that is new enough. Install Temurin from https://adoptium.net, which opens when you close this message, and start Pitchline again. The oldest version that will do is</jreVersionErr>
              </messages>
              <disableVersionInfoDefaults>true</disableVersionInfoDefaults>
              <versionInfo>
                <fileVersion>${release.version}.0</fileVersion>
                <txtFileVersion>${release.version}</txtFileVersion>
                <productVersion>${release.version}.0</productVersion>
                <txtProductVersion>${release.version}</txtProductVersion>
                <productName>Pitchline</productName>
                <fileDescription>Pitchline</fileDescription>
                <internalName>Pitchline</internalName>
                <originalFilename>Pitchline.exe</originalFilename>
                <copyright>The authors of Pitchline</copyright>
                <companyName>Pitchline</companyName>
                <trademarks>Pitchline</trademarks>
              </versionInfo>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>archives</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/archives.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>package-tests</id>
      <activation>
        <property><name>!maven.test.skip</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <destination>${eclipse}</destination>
              <profile>Eclipse</profile>
              <p2os>linux</p2os>
              <p2ws>gtk</p2ws>
              <p2arch>x86_64</p2arch>
            </configuration>
            <executions>
              <!-- An Eclipse with text editors and nothing of ours: no Xtext, no GEF. -->
              <execution>
                <id>install-eclipse</id>
                <phase>pre-integration-test</phase>
                <goals><goal>director</goal></goals>
                <configuration>
                  <repositories>${project.baseUri}../org.pitchline.product/target/repository</repositories>
                  <installFeatures>true</installFeatures>
                  <installIUs>org.pitchline.runtime.feature.group,org.eclipse.ui.ide,org.eclipse.ui.views,org.eclipse.ui.genericeditor</installIUs>
                </configuration>
              </execution>
              <execution>
                <id>install-from-update-site</id>
                <phase>pre-integration-test</phase>
                <goals><goal>director</goal></goals>
                <configuration>
                  <repositories>${project.baseUri}../org.pitchline.site/target/repository</repositories>
                  <installIUs>org.pitchline.feature.feature.group</installIUs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution><goals><goal>testCompile</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <release>${release}</release>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution><id>default-test</id><phase>integration-test</phase></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
