<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.dispatch.feature"><category name="schedulers"/></feature>
  <category-def name="schedulers" label="Schedulers"/>
</site>
