<scene version="1" channels="n3d">
  <scenario name="nave-1m">
    <response source="2.5 0 1.5" listener="0 0 1.5" file="ir/000.wav"/>
    <response source="2.5 0 1.5" listener="0 1 1.5" file="ir/001.wav"/>
  </scenario>
  <scenario name="choir">
    <response source="-4 0.5 2" listener="0 0 1.5" file="ir/001.wav"/>
  </scenario>
</scene>
