<?xml version="1.0" encoding="utf-8"?>
<style xmlns="http://purl.org/net/xbiblio/csl" xmlns:b="urn:bibbridge">
  <macro name="book-notes">
    <group delimiter=", ">
      <text macro="volumes"/>
      <text macro="note"/>
      <text variable="${organization}"/>
    </group>
  </macro>

  <!-- The type `classic` is a book that stands alone, and names its set only in brackets. -->
  <macro name="book">
    <group delimiter=", ">
      <group delimiter=" ">
        <group delimiter=", ">
          <text macro="head-and-title"/>
          <choose>
            <if variable="container-title volume-title ${late-volume}" match="none">
              <text macro="volume"/>
            </if>
          </choose>
          <b:use template="edition" variable="${early-edition}"/>
          <text macro="by-author"/>
          <text macro="event"/>
          <text macro="credits"/>
          <text macro="book-notes"/>
          <choose>
            <if type="classic">
              <text macro="volume-of" prefix="[" suffix="]"/>
            </if>
            <else-if variable="${late-volume}">
              <text macro="volume"/>
            </else-if>
          </choose>
          <text b:when="bookseries=out" macro="book-series"/>
        </group>
        <text macro="book-publication"/>
        <text variable="medium" prefix="[" suffix="]"/>
      </group>
      <text macro="chapter-and-pages"/>
      <text macro="page-total"/>
    </group>
  </macro>

  <macro name="book-titles">
    <choose>
      <if variable="volume-title">
        <b:use template="volume-of-set" whole="container-title" own="volume-title"/>
      </if>
      <else>
        <group delimiter=", ">
          <text macro="container-title"/>
          <text macro="volume"/>
        </group>
      </else>
    </choose>
  </macro>

  <macro name="containing-book">
    <group delimiter=" ">
      <group delimiter=", ">
        <choose>
          <if type="paper-conference">
            <group delimiter=", ">
              <text macro="book-titles"/>
              <text macro="event"/>
              <text macro="credits"/>
            </group>
          </if>
          <else-if type="entry-dictionary entry-encyclopedia" match="any">
            <group delimiter=", ">
              <text macro="book-titles"/>
              <text macro="edition"/>
              <text macro="credits"/>
            </group>
          </else-if>
          <else-if variable="container-author">
            <group delimiter=", ">
              <text macro="book-author"/>
              <text macro="book-titles"/>
              <text macro="credits"/>
            </group>
          </else-if>
          <else>
            <group delimiter=", ">
              <names variable="editor">
                <b:use template="natural-order"/>
                <label form="short" prefix=" (" suffix=")"/>
              </names>
              <text macro="book-titles"/>
              <text macro="translators"/>
            </group>
          </else>
        </choose>
        <text macro="book-notes"/>
        <text b:when="bookseries=out" macro="book-series"/>
      </group>
      <text macro="book-publication"/>
    </group>
  </macro>

  <macro name="in-book">
    <group delimiter=" ">
      <text macro="in"/>
      <text macro="containing-book"/>
    </group>
  </macro>

  <!-- The type `entry` is a foreword or the like, with its note in `genre`. -->
  <macro name="part-of-book">
    <group delimiter=", ">
      <choose>
        <if type="entry">
          <group delimiter=" ">
            <group delimiter=", ">
              <text macro="lead"/>
              <text variable="genre"/>
            </group>
            <text macro="in-book"/>
          </group>
        </if>
        <else-if type="entry-dictionary entry-encyclopedia" match="any">
          <group delimiter=", ">
            <text macro="lead"/>
            <text macro="containing-book"/>
          </group>
        </else-if>
        <else>
          <group delimiter=", ">
            <text macro="lead"/>
            <text macro="in-book"/>
          </group>
        </else>
      </choose>
      <text macro="chapter-and-pages"/>
    </group>
  </macro>
</style>
