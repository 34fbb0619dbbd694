<?xml version="1.0" encoding="UTF-8"?>
<scene version="2" channels="ambix">
  <scenario name="point">
    <response source="5 2 1.5" listener="2 2 1.5" file="../v1/ir/000.wav"/>
    <response source="5 4 1.5" listener="2 2 1.5" file="../v1/ir/001.wav"/>
  </scenario>
  <outline floor="-0.5" ceiling="3">
    <wall from="0 0" to="8 0"/>
    <wall from="8 0" to="4 6.25"/>
    <wall from="4 6.25" to="0 0"/>
  </outline>
</scene>
