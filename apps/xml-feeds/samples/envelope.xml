<?xml version="1.0" encoding="UTF-8"?>
<S:Envelope xmlns:S="http://schemas.xmlsoap.org/soap/envelope/" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
  <S:Header>
    <Session xmlns="https://example.org/shop" S:mustUnderstand="1">0042</Session>
  </S:Header>
  <S:Body>
    <ns2:PlaceOrder xmlns:ns2="https://example.org/shop">
      <ns2:id>9007199254740993</ns2:id>
      <ns2:customer>Example Café</ns2:customer>
      <ns2:total currency="EUR">5.10</ns2:total>
      <ns2:coupon i:nil="true"/>
      <ns2:payment i:type="ns2:Voucher">
        <ns2:code>007</ns2:code>
      </ns2:payment>
    </ns2:PlaceOrder>
  </S:Body>
</S:Envelope>
