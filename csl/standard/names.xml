<style xmlns="http://purl.org/net/xbiblio/csl" xmlns:b="urn:bibbridge" demote-non-dropping-particle="never">
  <b:template name="full-names">
    <name and="text" delimiter=", " delimiter-precedes-last="contextual" delimiter-precedes-et-al="contextual">
      <b:set b:when="abbreviate" initialize-with=". "/>
    </name>
  </b:template>
  <b:template name="surnames">
    <name form="short" and="text" delimiter=", " et-al-min="3" et-al-use-first="1"/>
  </b:template>

  <macro name="authors">
    <names variable="author">
      <b:use template="full-names"/>
    </names>
  </macro>
  <macro name="editors">
    <names variable="editor">
      <b:use template="full-names"/>
      <label prefix=", "/>
    </names>
  </macro>
  <macro name="authors-or-editors">
    <choose>
      <if variable="author">
        <text macro="authors"/>
      </if>
      <else>
        <text macro="editors"/>
      </else>
    </choose>
  </macro>
  <macro name="editor-surnames">
    <names variable="editor">
      <b:use template="surnames"/>
    </names>
  </macro>
  <macro name="in-text-author">
    <names variable="author">
      <b:use template="surnames"/>
      <substitute>
        <names variable="editor"/>
        <text variable="title"/>
      </substitute>
    </names>
  </macro>
  <macro name="sort-names">
    <names variable="author">
      <name name-as-sort-order="all" delimiter=", "/>
      <substitute>
        <names variable="editor"/>
        <text variable="title"/>
      </substitute>
    </names>
  </macro>
</style>
