<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.rmsched.feature"><category name="rmsched"/></feature>
  <category-def name="rmsched" label="rmsched"/>
</site>
