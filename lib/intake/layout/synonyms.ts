/**
 * Other names for our columns, or for `kind.column`, the surest first. Names that could mean something else, such as
 * "Weight" or "Sector", are left out. Those of one publisher are in `publishers.json`.
 */
export const SYNONYMS: Readonly<Record<string, string>> = {
  id: "ticker, symbol, stock code, security code, code, ticker symbol, issuer ticker, trading symbol, local code, stock symbol, security id, line id, identifier, ric, bloomberg ticker, 종목코드, 단축코드, isu srt cd, emittententicker, kürzel, 证券代码, 股票代码, 代码, 證券代號, 股份代號, 公司代號, 股票代號, 銘柄コード, コード, kode saham, kode, scrip code, stock id, instrument code",
  name: "security name, name of securities, stock name, instrument name, company name, issuer name, short name, long name, constituent name, security, holdings, issuer, 종목명, 한글 종목약명, 회사명, 证券简称, 股票简称, 名称, 證券名稱, 股份名稱, 公司簡稱, 銘柄名, nama perusahaan, nom, bezeichnung",
  company: "company id, company code, issuer id, issuer code",
  country:
    "nationality, country code, country of domicile, domicile, country of incorporation, location, standort, land, pays, 국가, 国家, 國家",
  listed_in: "listing country, country of listing, exchange country",
  market:
    "market section, market segment, listing board, board, exchange, stock exchange, 시장구분, 시장, 市場・商品区分, 板块, papan pencatatan, börse",
  security_type: "share type, instrument type, 주식종류",
  currency:
    "ccy, currency code, price currency, trading currency, curr, iso code, currency pair, pair, währung, devise, 통화, 货币, 幣別, 通貨, currency name, iso currency, currency iso, dividend currency, quotation currency, 币种, mata uang",
  price:
    "close, closing price, close price, last price, px last, share price, stock price, last, last sale, last close, 종가, tdd clsprc, kurs, schlusskurs, cours, 收盘价, 收盘, 收盤價, 終値, penutupan, closing, last done, last traded price, closing price local",
  shares:
    "listed shares, shares in issue, shares outstanding, outstanding shares, issued shares, total shares, number of shares, no of shares, share count, shares out, stocks, 상장주식수, list shrs, aktienanzahl, 总股本, 已發行股數, 發行股數, 上場株式数, number of listed shares, number of shares in issue, total shares outstanding, total issued shares, shares issued, common shares outstanding, 总股数, 발행주식수",
  market_cap:
    "market capitalisation, market capitalization, mkt cap, mcap, marcap, full market cap, 시가총액, marktkapitalisierung, 总市值, 時価総額, total market cap, 市值, 市价总值",
  free_float:
    "float, free float factor, free float ratio, ff, 유동비율, streubesitz, float factor, free float weight, ff factor, ffw, iwf, investable weight factor, 유동주식비율, 浮動株比率",
  foreign_limit: "foreign ownership limit, fol",
  foreign_held: "foreign holding, foreign ownership",
  icb: "icb subsector code, icb code, icb subsector, subsector code",
  trbc: "trbc code, trbc activity code, trbc activity",
  listed_on: "listing date, date of listing, ipo date, 상장일, 上市日期",
  isin: "isin code, isin number, isu cd, 표준코드",
  sedol: "sedol code",
  segment: "size segment, size band",
  investability:
    "investability weight, investability weighting, investability factor, fif, foreign inclusion factor, inclusion factor",
  capping_factor: "cap factor, weighting cap factor, capping, weight cap factor, awf",
  date: "trade date, trading date, price date, day, as of, as of date, holiday, holiday date, session, datum, 일자, 날짜, trd dd, 日期, 日付, dates, timestamp, datetime, time period, end of period, trading day, business date, close date, 交易日期, 交易日, 거래일, 기준일, 年月日, fecha",
  volume:
    "shares traded, traded volume, trading volume, daily volume, vol, 거래량, acc trdvol, 成交量, 成交股數, 出来高, total volume, volume traded, share volume, traded shares, quantity traded, traded quantity, 成交数量",
  previous_close: "prev close, prior close, reference price, base price, 기준가, 前收盘, 昨收",
  change: "net change, price change, 대비, cmpprevdd prc, 前日比",
  per_usd: "units per usd, per us dollar, per dollar, rate per usd, currency per usd",
  usd_per: "usd per unit, usd value, value in usd, in usd",
  rate: "exchange rate, fx rate, spot rate, spot, fx, close, mid, value, 환율, 매매기준율, price, last, last price, mid rate, middle rate, reference rate, closing rate, kurs, 汇率, 中间价",
  ex_date: "ex day, ex dividend date, ex div date, xd date, ex rights date, 除权除息日, 배당락일",
  "dividends.ex_date": "date",
  "dividends.amount":
    "dividend, dividend per share, dps, dividend amount, gross dividend, gross amount, cash amount, amount per share, cash dividend",
  withholding: "withholding tax, withholding rate, withholding tax rate, wht, wht rate, tax rate, tax",
  ratio: "split ratio, terms",
  "holdings.shares": "index shares, shares in index, quantity, units, nominal",
  unit: "units, multiplier, unit multiplier, scale, scaling, unit of measure, volume unit, volume units, shares unit, share unit, shares units, price unit, price units, price scale, market cap unit, 单位, 單位, 単位, 단위",
  "fx.unit":
    "per, nominal, quantity, amount, currency unit, currency units, quotation unit, no of units, nilai, einheit",
  "fx.currency": "instrument, ticker, symbol, security, ric, code",
  lot_size: "board lot, board lot size, shares per lot, trading unit, 売買単位, 每手股数",
  base_currency: "base, base ccy, from, from currency",
  quote_currency: "quote, quote ccy, counter currency, term currency, target currency, to, to currency",
  "constituents.shares": "index shares, shares in index",
  level:
    "capital, capital level, index level, closing level, index value, price index, price return, close, value",
  total_return: "total, total return level, total return index, gross return, gross total return, tr",
  net_return: "net, net return level, net return index, net total return, ntr",
  announced_on: "announcement date, announced",
  holder: "shareholder, holder name",
};
