<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.fissura.feature">
    <category name="fissura"/>
  </feature>
  <category-def name="fissura" label="Fissura"/>
</site>
