/** Other names for our columns, the surest first. Names that could mean something else, such as "Weight" or "Sector", are left out. */
export const SYNONYMS: Readonly<Record<string, string>> = {
  id: "ticker, symbol, stock code, security code, code, ticker symbol, issuer ticker, trading symbol, local code, stock symbol, security id, line id, identifier, ric, bloomberg ticker, 종목코드, 단축코드, isu srt cd, emittententicker, kürzel, 证券代码, 股票代码, 代码, 證券代號, 股份代號, 公司代號, 股票代號, 銘柄コード, コード, kode saham, kode",
  name: "security name, name of securities, stock name, instrument name, company name, issuer name, short name, long name, constituent name, security, holdings, issuer, 종목명, 한글 종목약명, 회사명, 证券简称, 股票简称, 名称, 證券名稱, 股份名稱, 公司簡稱, 銘柄名, nama perusahaan, nom, bezeichnung",
  company: "company id, company code, issuer id, issuer code",
  country:
    "nationality, country code, country of domicile, domicile, country of incorporation, location, standort, land, pays, 국가, 国家, 國家",
  listed_in: "listing country, country of listing, exchange country",
  market:
    "market section, market segment, listing board, board, exchange, stock exchange, 시장구분, 시장, 市場・商品区分, 板块, papan pencatatan, börse",
  security_type: "share type, instrument type, 주식종류",
  currency:
    "ccy, currency code, price currency, trading currency, curr, iso code, currency pair, pair, währung, devise, 통화, 货币, 幣別, 通貨",
  price:
    "close, closing price, close price, last price, px last, share price, stock price, last, last sale, last close, 종가, tdd clsprc, kurs, schlusskurs, cours, 收盘价, 收盘, 收盤價, 終値, penutupan",
  shares:
    "listed shares, shares in issue, shares outstanding, outstanding shares, issued shares, total shares, number of shares, no of shares, share count, shares out, stocks, 상장주식수, list shrs, aktienanzahl, 总股本, 已發行股數, 發行股數, 上場株式数",
  market_cap:
    "market capitalisation, market capitalization, mkt cap, mcap, marcap, full market cap, 시가총액, marktkapitalisierung, 总市值, 時価総額",
  free_float: "float, free float factor, free float ratio, ff, 유동비율, streubesitz",
  foreign_limit: "foreign ownership limit, fol",
  foreign_held: "foreign holding, foreign ownership",
  icb: "icb subsector code, icb code, icb subsector, subsector code",
  trbc: "trbc code, trbc activity code, trbc activity",
  listed_on: "listing date, date of listing, ipo date, 상장일, 上市日期",
  isin: "isin code, isin number, isu cd, 표준코드",
  sedol: "sedol code",
  segment: "size segment, size band",
  investability: "investability weight, investability weighting, investability factor",
  capping_factor: "cap factor",
  date: "trade date, trading date, price date, day, as of, as of date, holiday, holiday date, session, datum, 일자, 날짜, trd dd, 日期, 日付",
  volume:
    "shares traded, traded volume, trading volume, daily volume, vol, 거래량, acc trdvol, 成交量, 成交股數, 出来高",
  per_usd: "units per usd, per us dollar, per dollar, rate per usd, currency per usd",
  usd_per: "usd per unit, usd value, value in usd, in usd",
  rate: "exchange rate, fx rate, spot rate, spot, fx, close, mid, value, 환율, 매매기준율",
  ex_date: "ex day",
  announced_on: "announcement date, announced",
  holder: "shareholder, holder name",
};
