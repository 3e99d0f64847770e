<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes the face model from its npm package into the jar. Without npm it warns, and leaves it out. -->
<project default="copy" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="name" value="face_detection_full_range.tflite"/>
  <property name="sha256" value="99bf9494d84f50acc6617d89873f71bf6635a841ea699c17cb3377f9507cfec3"/>
  <property name="model" location="target/npm/node_modules/@mediapipe/face_detection/${name}"/>
  <available property="cached" file="${model}"/>
  <condition property="npm" value="npm.cmd" else="npm">
    <os family="windows"/>
  </condition>

  <property environment="env"/>
  <available property="installed" file="${npm}" filepath="${env.PATH}${path.separator}${env.Path}"/>

  <target name="fetch" if="installed" unless="cached">
    <copy todir="target/npm">
      <fileset dir="model" includes="package*.json"/>
    </copy>
    <exec executable="${npm}" dir="target/npm" failifexecutionfails="false" timeout="180000" outputproperty="said">
      <arg line="ci --ignore-scripts --no-audit --no-fund"/>
    </exec>
  </target>

  <target name="copy" depends="fetch">
    <available property="fetched" file="${model}"/>
    <property name="said" value="npm is not installed."/>
    <!-- At this level so that mvn -q shows it. -->
    <echo unless:set="fetched" level="error">Warning: the face model is left out, so faces will not be found in pictures. Building it in needs npm and its registry. ${said}</echo>
    <sequential if:set="fetched">
      <checksum file="${model}" algorithm="SHA-256" property="${sha256}" verifyproperty="intact"/>
      <fail unless:true="${intact}">${model} does not have the SHA-256 ${sha256}.</fail>
      <copy file="${model}" todir="target/classes/dev/pinhole/internal/vision"/>
      <copy todir="target/classes/META-INF/face-model">
        <fileset dir="model" includes="LICENSE NOTICE"/>
      </copy>
    </sequential>
  </target>
</project>
