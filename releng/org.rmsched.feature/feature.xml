<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rmsched.feature" label="rmsched" version="0.1.0.qualifier" provider-name="rmsched">
  <description>Edit and solve models of parallel machines with sequence-dependent setups.</description>
  <plugin id="org.rmsched.dsl" version="0.0.0"/>
  <plugin id="org.rmsched.dsl.ide" version="0.0.0"/>
  <plugin id="org.rmsched.dsl.ui" version="0.0.0"/>
  <plugin id="org.rmsched.model" version="0.0.0"/>
  <plugin id="org.rmsched.solver" version="0.0.0"/>
  <plugin id="org.rmsched.report" version="0.0.0"/>
  <plugin id="org.rmsched.api" version="0.0.0"/>
  <plugin id="com.google.ortools.linux.x86_64" os="linux" arch="x86_64" version="0.0.0" fragment="true"/>
  <plugin id="com.google.ortools.linux.aarch64" os="linux" arch="aarch64" version="0.0.0" fragment="true"/>
  <plugin id="com.google.ortools.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0" fragment="true"/>
  <plugin id="com.google.ortools.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0" fragment="true"/>
  <plugin id="com.google.ortools.win32.x86_64" os="win32" arch="x86_64" version="0.0.0" fragment="true"/>
</feature>
