class Pool {
  /**
   * Takes slots from the {@link Bufpool}.
   *
   * @param nslots the number of slots to alocate
   */
  void acquire(int nslots) {
    // log(nslots, "slts");
    String address = "https://example.org//pth"; // The defualt server.
  }
}
