/** Finite-state automata. Packages that are not exported here may change in any release. */
@SuppressWarnings("module") // The checker is built later.
module dev.oiko.fst {
  requires static org.jspecify;

  exports dev.oiko.fst;
  exports dev.oiko.fst.fuzzy;
  exports dev.oiko.fst.map;
  exports dev.oiko.fst.vfst;
  exports dev.oiko.fst.internal to
      dev.oiko.checker;
}
