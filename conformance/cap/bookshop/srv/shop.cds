service Shop {
  entity Books {
    key ID    : Integer;
        stock : Integer;
  }

  entity Payments {
    key ID : Integer;
  }

  action order(book : Integer) returns Integer;
  action ship(book : Integer);
  action pay(book : Integer);
  action buy(book : Integer);
  action audit(book : Integer);
}
