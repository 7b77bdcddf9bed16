<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchline</groupId>
    <artifactId>pitchline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.pitchline.cli</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- The command line runs without OSGi, from one unsigned jar: a class-data archive leaves signed classes out. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>merge-jars</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="merged" location="${project.build.directory}/merged"/>
                <!-- Maven's class path also holds what the libraries' POMs ask for, such as an older Guava. -->
                <loadfile property="targeted" srcFile="${root}/targetplatform/pitchline.target">
                  <filterchain>
                    <containsregex pattern=".*artifactId.(.*)./artifactId..version.(.*)./version.*" replace="\1-\2|"/>
                    <striplinebreaks/>
                  </filterchain>
                </loadfile>
                <restrict id="jars">
                  <path refid="maven.compile.classpath"/>
                  <name regex="(${targeted}org\.pitchline\.[^/\\]*)\.jar$"/>
                  <!-- Outside Eclipse, EMF and Xtext need nothing of its runtime but equinox.common. -->
                  <not><name regex="org\.(eclipse\.(core|osgi|equinox\.(?!common))|osgi|apache\.felix)[^/\\]*\.jar$"/></not>
                </restrict>
                <delete dir="${merged}"/>
                <delete file="${project.build.directory}/pitchline.jar"/>
                <copy todir="${merged}/jars" flatten="true"><restrict refid="jars"/></copy>
                <zip destfile="${merged}/all.zip" compress="false" filesonly="true" duplicate="preserve">
                  <zipgroupfileset dir="${merged}/jars"/>
                </zip>
                <concat destfile="${merged}/META-INF/NOTICE" fixlastline="true" encoding="UTF-8">
                  <restrict>
                    <archives><zips><restrict refid="jars"/></zips></archives>
                    <name name="META-INF/NOTICE*"/>
                  </restrict>
                </concat>
                <!-- Each EMF bundle looks for its messages under this one name. -->
                <concat destfile="${merged}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
                  <restrict>
                    <archives><zips><restrict refid="jars"/></zips></archives>
                    <name name="plugin.properties"/>
                  </restrict>
                </concat>
                <jar destfile="${project.build.directory}/pitchline.jar" filesonly="true" level="1">
                  <fileset dir="${project.build.outputDirectory}"/>
                  <fileset dir="${merged}" includes="META-INF/NOTICE plugin.properties"/>
                  <zipfileset src="${merged}/all.zip" excludes="META-INF/** OSGI-*/** about* about_files/** .api_description .options log4j.properties plugin.* schema/** *.png module-info.class"/>
                  <manifest>
                    <attribute name="Main-Class" value="org.pitchline.cli.Main"/>
                  </manifest>
                </jar>
                <delete dir="${merged}"/>
                <attachartifact file="${project.build.directory}/pitchline.jar" classifier="standalone"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
