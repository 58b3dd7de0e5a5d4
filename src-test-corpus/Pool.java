class Pool {
  /**
   * Takes slots from the {@link Bufpool}.
   *
   * @param nslots how many of them we must alocate
   */
  void acquire(int nslots) {
    // log(nslots, "slts");
    String address = "https://example.org//pth"; // The defualt server.
  }
}
