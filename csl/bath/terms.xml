<?xml version="1.0" encoding="utf-8"?>
<!-- The words that Harvard (Bath) spells its own way. -->
<style xmlns="http://purl.org/net/xbiblio/csl" xmlns:b="urn:bibbridge">
  <locale xml:lang="en">
    <terms>
      <term name="available at">available from</term>
      <term name="edition" form="short">ed.</term>
      <term name="editor" form="short"><single>ed.</single><multiple>eds</multiple></term>
      <term name="editor" form="verb-short">Ed. by</term>
      <term name="translator" form="short">Trans.</term>
      <term name="chapter" form="short"><single>chap.</single><multiple>chaps</multiple></term>
      <term name="paragraph" form="short"><single>para.</single><multiple>paras </multiple></term>
      <term name="volume" form="short"><single>vol.</single><multiple>vols</multiple></term>
    </terms>
  </locale>
</style>
