<?xml version="1.0" encoding="UTF-8"?>
<scene version="2" channels="ambix" yaw="-90">
  <scenario name="turned">
    <response source="3 0 0" listener="0 0 0" file="../v1/ir/000.wav"/>
    <response source="0 0 3" listener="0 0 0" yaw="0" pitch="0" roll="90" file="../v1/ir/001.wav"/>
  </scenario>
</scene>
