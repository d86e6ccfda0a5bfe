<?xml version="1.0" encoding="UTF-8"?>
<!--
  Start levels: 50 libraries, 55 store, 60 engine, 70 monitors, 75 bridges, 80 drivers.
  So the store opens while the rest loads, and input is the first thing to stop.
-->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="windhover-${project.version}">

  <feature name="windhover" version="${project.version}" description="The whole appliance">
    <feature>windhover-engine</feature>
    <feature>windhover-files</feature>
    <feature>windhover-simulator</feature>
    <feature>windhover-stream</feature>
    <feature>windhover-opcua-client</feature>
    <feature>windhover-screening</feature>
    <feature>windhover-sensors</feature>
    <feature>windhover-modes</feature>
    <feature>windhover-structure</feature>
    <feature>windhover-localization</feature>
    <feature>windhover-drivetrain</feature>
    <feature>windhover-commissioning</feature>
    <feature>windhover-loads</feature>
    <feature>windhover-nodes</feature>
    <feature>windhover-operation</feature>
    <feature>windhover-rotor</feature>
    <feature>windhover-ultrasonic</feature>
    <feature>windhover-control</feature>
    <feature>windhover-upgrade</feature>
    <feature>windhover-modbus</feature>
    <feature>windhover-opcua</feature>
    <feature>windhover-web</feature>
  </feature>

  <feature name="windhover-engine" version="${project.version}" description="Journal, store, tags and alarms">
    <feature>scr</feature>
    <bundle start-level="50">mvn:io.windhover/windhover-api/${project.version}</bundle>
    <bundle start-level="50">mvn:io.windhover/windhover-store-api/${project.version}</bundle>
    <bundle start-level="50">mvn:io.windhover/windhover-lib-derby/${project.version}</bundle>
    <bundle start-level="50">mvn:org.yaml/snakeyaml/${snakeyaml.version}</bundle>
    <bundle start-level="55">mvn:io.windhover/windhover-store-derby/${project.version}</bundle>
    <bundle start-level="60">mvn:io.windhover/windhover-engine/${project.version}</bundle>
    <!-- Services that the engine registers by hand, and that its manifest therefore lacks. -->
    <capability>osgi.service;effective:=active;objectClass=io.windhover.api.appliance.Learning</capability>
    <capability>osgi.service;effective:=active;objectClass=io.windhover.api.tag.History</capability>
    <capability>osgi.service;effective:=active;objectClass=io.windhover.api.plot.Plots</capability>
    <capability>osgi.service;effective:=active;objectClass=io.windhover.api.recording.Intake</capability>
    <capability>osgi.service;effective:=active;objectClass=io.windhover.api.tag.Alarms</capability>
    <capability>osgi.service;effective:=active;objectClass=io.windhover.store.Examiner</capability>
  </feature>

  <feature name="windhover-numerics" version="${project.version}" description="Libraries for signals, matrices and statistics">
    <bundle start-level="50">mvn:io.windhover/windhover-lib-numerics/${project.version}</bundle>
    <bundle start-level="50">mvn:org.hipparchus/hipparchus-core/${hipparchus.version}</bundle>
    <bundle start-level="50">mvn:org.hipparchus/hipparchus-stat/${hipparchus.version}</bundle>
  </feature>

  <feature name="windhover-milo" version="${project.version}" description="Libraries for OPC UA">
    <bundle start-level="50">mvn:io.netty/netty-buffer/${netty.version}</bundle>
    <bundle start-level="50">mvn:io.netty/netty-codec/${netty.version}</bundle>
    <bundle start-level="50">mvn:io.netty/netty-common/${netty.version}</bundle>
    <bundle start-level="50">mvn:io.netty/netty-handler/${netty.version}</bundle>
    <bundle start-level="50">mvn:io.netty/netty-resolver/${netty.version}</bundle>
    <bundle start-level="50">mvn:io.netty/netty-transport/${netty.version}</bundle>
    <bundle start-level="50">mvn:io.netty/netty-transport-native-unix-common/${netty.version}</bundle>
    <bundle start-level="50">mvn:org.bouncycastle/bcpkix-jdk18on/${bouncycastle.version}</bundle>
    <bundle start-level="50">mvn:org.bouncycastle/bcprov-jdk18on/${bouncycastle.version}</bundle>
    <bundle start-level="50">mvn:org.bouncycastle/bcutil-jdk18on/${bouncycastle.version}</bundle>
    <bundle start-level="50">mvn:io.windhover/windhover-lib-milo/${project.version}</bundle>
  </feature>

  <feature name="windhover-files" version="${project.version}" description="Recordings from a watched folder">
    <feature>windhover-engine</feature>
    <bundle start-level="80">mvn:io.windhover/windhover-driver-files/${project.version}</bundle>
  </feature>

  <feature name="windhover-simulator" version="${project.version}" description="Recordings from a simulated turbine">
    <feature>windhover-engine</feature>
    <feature>windhover-numerics</feature>
    <bundle start-level="50">mvn:de.siegmar/fastcsv/${fastcsv.version}</bundle>
    <bundle start-level="80">mvn:io.windhover/windhover-driver-simulator/${project.version}</bundle>
  </feature>

  <feature name="windhover-stream" version="${project.version}" description="Recordings from a socket, pipe or device">
    <feature>windhover-engine</feature>
    <feature>windhover-numerics</feature>
    <bundle start-level="80">mvn:io.windhover/windhover-driver-stream/${project.version}</bundle>
  </feature>

  <feature name="windhover-opcua-client" version="${project.version}" description="Conditions and recordings from a controller">
    <feature>windhover-engine</feature>
    <feature>windhover-milo</feature>
    <feature>windhover-numerics</feature>
    <bundle start-level="80">mvn:io.windhover/windhover-driver-opcua/${project.version}</bundle>
  </feature>

  <feature name="windhover-screening" version="${project.version}" description="Screening and vibration levels">
    <feature>windhover-engine</feature>
    <feature>windhover-numerics</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-screening/${project.version}</bundle>
  </feature>

  <feature name="windhover-sensors" version="${project.version}" description="Diagnosis of a structure's sensors">
    <feature>windhover-screening</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-sensors/${project.version}</bundle>
  </feature>

  <feature name="windhover-modes" version="${project.version}" description="Modal analysis and tracking">
    <feature>windhover-sensors</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-modes/${project.version}</bundle>
  </feature>

  <feature name="windhover-structure" version="${project.version}" description="Detection of structural damage">
    <feature>windhover-sensors</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-structure/${project.version}</bundle>
  </feature>

  <feature name="windhover-localization" version="${project.version}" description="Place and size of structural damage">
    <feature>windhover-modes</feature>
    <feature>windhover-structure</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-localization/${project.version}</bundle>
  </feature>

  <feature name="windhover-drivetrain" version="${project.version}" description="Faults of bearings and gears">
    <feature>windhover-screening</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-drivetrain/${project.version}</bundle>
  </feature>

  <feature name="windhover-commissioning" version="${project.version}" description="Sensor orientation, and damping from the decay after a stop">
    <feature>windhover-sensors</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-commissioning/${project.version}</bundle>
  </feature>

  <feature name="windhover-loads" version="${project.version}" description="Loads at any height, fatigue and remaining life">
    <feature>windhover-localization</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-loads/${project.version}</bundle>
  </feature>

  <feature name="windhover-nodes" version="${project.version}" description="Modes and hints of place from random decrement signatures">
    <feature>windhover-sensors</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-nodes/${project.version}</bundle>
  </feature>

  <feature name="windhover-operation" version="${project.version}" description="Capture matrix, power curve and availability">
    <feature>windhover-engine</feature>
    <feature>windhover-numerics</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-operation/${project.version}</bundle>
  </feature>

  <feature name="windhover-rotor" version="${project.version}" description="Ice, stiffness loss and pitch faults of blades">
    <feature>windhover-modes</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-rotor/${project.version}</bundle>
  </feature>

  <feature name="windhover-ultrasonic" version="${project.version}" description="Change on ultrasonic paths between piezo patches">
    <feature>windhover-screening</feature>
    <bundle start-level="70">mvn:io.windhover/windhover-monitor-ultrasonic/${project.version}</bundle>
  </feature>

  <feature name="windhover-access" version="${project.version}" description="Users, trusted clients and the audit log">
    <feature>windhover-engine</feature>
    <bundle start-level="50">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="60">mvn:io.windhover/windhover-access/${project.version}</bundle>
  </feature>

  <feature name="windhover-control" version="${project.version}" description="Answers to the command line">
    <feature>windhover-engine</feature>
    <bundle start-level="50">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="75">mvn:io.windhover/windhover-bridge-control/${project.version}</bundle>
  </feature>

  <feature name="windhover-upgrade" version="${project.version}" description="Signed upgrades in the field">
    <feature>windhover-control</feature>
    <bundle start-level="60">mvn:io.windhover/windhover-upgrade/${project.version}</bundle>
  </feature>

  <feature name="windhover-modbus" version="${project.version}" description="Modbus server, and conditions from Modbus devices">
    <feature>windhover-engine</feature>
    <bundle start-level="50">mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
    <bundle start-level="50">mvn:com.ghgande/j2mod/${j2mod.version}</bundle>
    <bundle start-level="50">mvn:de.siegmar/fastcsv/${fastcsv.version}</bundle>
    <bundle start-level="75">mvn:io.windhover/windhover-bridge-modbus/${project.version}</bundle>
    <bundle start-level="80">mvn:io.windhover/windhover-driver-modbus/${project.version}</bundle>
  </feature>

  <feature name="windhover-opcua" version="${project.version}" description="OPC UA server">
    <feature>windhover-access</feature>
    <feature>windhover-milo</feature>
    <bundle start-level="75">mvn:io.windhover/windhover-bridge-opcua/${project.version}</bundle>
  </feature>

  <feature name="windhover-web" version="${project.version}" description="HTTP server">
    <feature>windhover-access</feature>
    <bundle start-level="50">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle start-level="50">mvn:commons-fileupload/commons-fileupload/1.6.0</bundle>
    <bundle start-level="50">mvn:commons-io/commons-io/2.21.0</bundle>
    <bundle start-level="50">mvn:org.apache.felix/org.apache.felix.http.servlet-api/6.1.0</bundle>
    <bundle start-level="50">mvn:org.apache.felix/org.apache.felix.http.jetty12/${felix-http.version}</bundle>
    <bundle start-level="75">mvn:io.windhover/windhover-bridge-web/${project.version}</bundle>
  </feature>
</features>
