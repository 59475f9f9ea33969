<style xmlns="http://purl.org/net/xbiblio/csl" xmlns:b="urn:bibbridge">
  <locale xml:lang="en">
    <style-options punctuation-in-quote="false"/>
    <terms>
      <term name="issue">
        <single>number</single>
        <multiple>numbers</multiple>
      </term>
      <term name="report">Technical Report</term>
      <term name="report" form="short">Technical report</term>
      <term name="thesis">Thesis</term>
      <term name="patent">Patent</term>
      <term name="et-al">et&#160;al.</term>
      <b:if test="abbreviate">
        <term name="month-06" form="short">June</term>
        <term name="month-07" form="short">July</term>
        <term name="month-09" form="short">Sept.</term>
      </b:if>
    </terms>
  </locale>
</style>
