service Shop {
  function slow() returns Integer;
}
