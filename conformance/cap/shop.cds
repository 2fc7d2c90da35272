@curfew.timeout: '7m'
entity Archive {
  key ID : Integer;
}

@protocol: ['odata', 'rest', 'hcql']
service Shop {
  entity Rows {
    key ID     : Integer;
        how    : String;
        report : Association to Reports;
  }

  @curfew.timeout: '2m'
  entity Reports {
    key ID   : Integer;
        rows : Association to many Rows on rows.report = $self;
  } actions {
    @curfew.timeout: '3m'
    action render();
    action share();
  };

  @odata.draft.enabled
  @curfew.timeout: '4m'
  entity Orders {
    key ID    : Integer;
        note  : String;
        items : Composition of many Items on items.order = $self;
  }

  @curfew.timeout: '6m'
  entity Items {
    key ID    : Integer;
        order : Association to Orders;
  }

  entity Kept as projection on Archive;

  @curfew.timeout: null
  entity Recent as projection on Archive;

  action go(how : String) returns String;
  action job(how : String);
  event Done { how : String }

  @curfew.timeout: '1m'
  action long(how : String) returns String;

  @curfew.timeout: 50
  action short(how : String) returns String;

  @curfew: { timeout: false }
  function endless() returns String;
}

@protocol: ['odata', 'rest']
@curfew.timeout: '5m'
service Office {
  entity Desks {
    key ID : Integer;
  }

  action go(how : String) returns String;

  @curfew.timeout: '1m'
  action long(how : String) returns String;
}

@protocol: ['odata', { kind: 'rest', path: '/Quick' }]
@curfew.timeout: 50
service Kiosk {
  action go(how : String) returns String;
}

@protocol: 'none'
service Cellar {
  action job(how : String);
}
