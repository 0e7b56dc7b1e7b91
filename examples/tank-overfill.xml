<?xml version="1.0" encoding="UTF-8"?>
<!-- An overfill protection in the Open-PSA format. Rates are per hour; try a mission time of 8000. -->
<opsa-mef>
  <define-fault-tree name="TankOverfill">
    <label>Overfill protection of a tank kept at 40 °C</label>
    <define-gate name="NoShutOff">
      <label>The inflow is not stopped on demand</label>
      <or>
        <house-event name="Bypassed"/>
        <atleast min="2">
          <basic-event name="SensorA"/>
          <basic-event name="SensorB"/>
          <basic-event name="SensorC"/>
        </atleast>
        <basic-event name="Controller"/>
        <gate name="NoIsolation"/>
      </or>
    </define-gate>
    <define-gate name="NoIsolation">
      <and>
        <basic-event name="Valve"/>
        <basic-event name="Operator"/>
      </and>
    </define-gate>
  </define-fault-tree>
  <define-CCF-group name="Sensors" model="beta-factor">
    <members>
      <basic-event name="SensorA"/>
      <basic-event name="SensorB"/>
      <basic-event name="SensorC"/>
    </members>
    <distribution>
      <exponential>
        <parameter name="sensorRate"/>
        <system-mission-time/>
      </exponential>
    </distribution>
    <factor level="3">
      <float value="0.05"/>
    </factor>
  </define-CCF-group>
  <model-data>
    <define-parameter name="sensorRate" unit="hours-1">
      <float value="2e-6"/>
    </define-parameter>
    <define-house-event name="Bypassed">
      <label>The protection is bypassed for maintenance</label>
      <constant value="false"/>
    </define-house-event>
    <define-basic-event name="Controller">
      <GLM>
        <float value="0"/>
        <float value="1e-5"/>
        <float value="0.125"/>
        <system-mission-time/>
      </GLM>
    </define-basic-event>
    <define-basic-event name="Valve">
      <label>The inlet valve sticks open; it is tested every quarter</label>
      <periodic-test>
        <float value="4e-6"/>
        <float value="2190"/>
        <float value="2190"/>
        <system-mission-time/>
      </periodic-test>
    </define-basic-event>
    <define-basic-event name="Operator">
      <label>Nobody closes the hand valve in time</label>
      <float value="0.1"/>
    </define-basic-event>
  </model-data>
</opsa-mef>
