references:
- id: orr2019
  type: article-journal
  author: &both
  - family: Gölz
    given: Renée
  - {family: Dam, given: Eva, non-dropping-particle: van}
  title: "Salt, silt and *Salmo*: [pH]{.nocase} in H~2~O"
  container-title: Estuaries
  volume: 12
  page: 11-19
  issued: 2019-05-03
- id: tides
  type: book
  editor: *both
  title: Marées
  issued:
  - year: 2004
