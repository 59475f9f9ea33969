<?xml version="1.0" encoding="utf-8"?>
<style xmlns="http://purl.org/net/xbiblio/csl" xmlns:b="urn:bibbridge">
  <macro name="entry">
    <group delimiter=". ">
      <choose>
        <if type="article-journal article-magazine article-newspaper review review-book" match="any">
          <text macro="article"/>
        </if>
        <else-if type="book periodical standard map musical_score" match="any">
          <text macro="book"/>
        </else-if>
        <else-if type="paper-conference">
          <text macro="inproceedings"/>
        </else-if>
        <else-if type="chapter">
          <text macro="incollection"/>
        </else-if>
        <else-if type="entry entry-dictionary entry-encyclopedia" match="any">
          <text macro="inbook"/>
        </else-if>
        <else-if type="webpage post post-weblog" match="any">
          <text macro="online"/>
        </else-if>
        <else-if type="thesis">
          <text macro="thesis"/>
        </else-if>
        <else-if type="report">
          <text macro="report"/>
        </else-if>
        <else-if type="collection">
          <text macro="proceedings"/>
        </else-if>
        <else-if type="pamphlet">
          <text macro="booklet"/>
        </else-if>
        <else-if type="classic">
          <text macro="manual"/>
        </else-if>
        <else-if type="manuscript">
          <text macro="unpublished"/>
        </else-if>
        <else-if type="patent">
          <text macro="patent"/>
        </else-if>
        <else-if type="legal_case legislation bill hearing regulation treaty" match="any">
          <text macro="legal"/>
        </else-if>
        <else>
          <text macro="misc"/>
        </else>
      </choose>
      <text b:when="annote" variable="annote"/>
    </group>
  </macro>

  <macro name="locator">
    <group delimiter="&#160;">
      <choose>
        <if variable="locator" locator="page" match="all">
          <text macro="term-page"/>
        </if>
        <else>
          <label variable="locator" form="short"/>
        </else>
      </choose>
      <text variable="locator"/>
    </group>
  </macro>

  <!-- The label of an item that no hook has seen names the work where the original would cut its key. -->
  <macro name="label">
    <choose>
      <if variable="division">
        <names variable="illustrator"/>
      </if>
      <else>
        <names variable="author">
          <name form="short" and="text" delimiter-precedes-last="never" et-al-min="3" et-al-use-first="1"/>
          <substitute>
            <names variable="editor"/>
            <text variable="title" form="short"/>
          </substitute>
        </names>
      </else>
    </choose>
  </macro>

  <citation b:when="!natbib">
    <layout prefix="[" delimiter=", " suffix="]">
      <group delimiter=", ">
        <text variable="citation-number"/>
        <text macro="locator"/>
      </group>
    </layout>
  </citation>

  <citation b:when="natbib" disambiguate-add-year-suffix="true" collapse="year-suffix"
            cite-group-delimiter="; " year-suffix-delimiter=";" after-collapse-delimiter="; ">
    <layout prefix="(" delimiter="; " suffix=")">
      <group delimiter=", ">
        <text macro="label"/>
        <group>
          <choose>
            <if variable="division reviewed-title" match="all"/>
            <else>
              <text macro="year"/>
            </else>
          </choose>
          <text variable="year-suffix"/>
        </group>
        <text macro="locator"/>
      </group>
    </layout>
  </citation>

  <macro name="place-in-list">
    <choose>
      <if variable="division">
        <text variable="keyword"/>
      </if>
      <else>
        <names variable="author">
          <name name-as-sort-order="all" initialize-with=". "/>
          <substitute>
            <text variable="title"/>
          </substitute>
        </names>
      </else>
    </choose>
  </macro>

  <bibliography>
    <b:set b:when="natbib" hanging-indent="true"/>
    <b:set b:when="!natbib" second-field-align="flush"/>
    <sort b:when="sort">
      <key macro="place-in-list"/>
      <key variable="issued"/>
      <key variable="title"/>
    </sort>
    <!-- Without a key, Pandoc gives out year suffixes in the order of the citation keys. -->
    <sort b:when="natbib !sort">
      <key variable="citation-number"/>
    </sort>
    <layout suffix=".">
      <text b:when="!natbib" variable="citation-number" prefix="[" suffix="]"/>
      <text macro="entry"/>
    </layout>
  </bibliography>
</style>
