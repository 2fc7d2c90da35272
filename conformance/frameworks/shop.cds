@protocol: ['odata', 'rest']
service Shop {
  entity Rows {
    key ID  : Integer;
        how : String;
  }
}
