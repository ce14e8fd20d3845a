# Facts about countries that several series share. The classification is that of GEIS Appendix E.
id: series/countries

classification:
  developed:
    [AU, AT, BE, LU, CA, DK, FI, FR, DE, HK, IE, IL, IT, JP, NL, NZ, NO, PL, PT, SG, KR, ES, SE, CH, GB, US]
  advanced-emerging: [BR, CZ, GR, HU, MY, MX, ZA, TW, TH, TR]
  secondary-emerging: [CL, CN, CO, EG, IS, IN, ID, KW, PH, QA, RO, SA, AE]

# A depositary receipt can stand in for shares only within one of these.
timeZones:
  Asia Pacific: [AU, CN, HK, ID, IN, JP, KR, MY, NZ, PH, PK, SG, TH, TW, VN]
  Europe, Middle East and Africa:
    [
      AE,
      AT,
      BE,
      CH,
      CZ,
      DE,
      DK,
      EG,
      ES,
      FI,
      FR,
      GB,
      GR,
      HU,
      IE,
      IL,
      IS,
      IT,
      KW,
      LU,
      NL,
      NO,
      PL,
      PT,
      QA,
      RO,
      SA,
      SE,
      TR,
      ZA,
    ]
  Americas: [BR, CA, CL, CO, MX, US]
