<style xmlns="http://purl.org/net/xbiblio/csl">
  <!-- Raised numbers in place of brackets. -->
  <citation collapse="citation-number">
    <sort>
      <key variable="citation-number"/>
    </sort>
    <layout delimiter="," vertical-align="sup">
      <text variable="citation-number"/>
    </layout>
  </citation>
</style>
