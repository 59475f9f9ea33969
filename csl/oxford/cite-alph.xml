<?xml version="1.0" encoding="utf-8"?>
<style xmlns="http://purl.org/net/xbiblio/csl" xmlns:b="urn:bibbridge">
  <!-- A prepared item's label has its letter already. -->
  <macro name="entry-label">
    <text variable="citation-label"/>
    <text variable="year-suffix"/>
  </macro>

  <macro name="margin-label">
    <text macro="entry-label" prefix="[" suffix="]"/>
  </macro>

  <citation disambiguate-add-year-suffix="true">
    <layout prefix="[" suffix="]" delimiter="; ">
      <group delimiter=": ">
        <text macro="entry-label"/>
        <text macro="locator"/>
      </group>
    </layout>
  </citation>
</style>
