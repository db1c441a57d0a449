#!/bin/sh
# Writes the Javadoc of what a plug-in builds on.
# Maven runs it in this folder: javadoc.sh JAVA_HOME
set -eu
core=../../bundles/org.pentad.core
contract=../../bundles/org.pentad.scheduler.contract
exported=$(cat $core/META-INF/MANIFEST.MF $contract/META-INF/MANIFEST.MF | sed -n 's/.* \(org\.pentad[a-z.]*\);version="[0-9].*/\1/p')
libraries=$(ls target/repository/plugins/*.jar | grep -v /org.pentad. | tr '\n' :)
"$1/bin/javadoc" -J-XX:TieredStopAtLevel=1 -quiet -Xdoclint:all,-missing,-reference -notimestamp -encoding UTF-8 \
    -windowtitle "Pentad scheduler API" -d target/javadoc -classpath "$libraries" -sourcepath $core/src:$contract/src $exported
