/** Finite-state automata. Packages that are not exported here may change in any release. */
module dev.oiko.fst {
  requires static org.jspecify;

  exports dev.oiko.fst;
  exports dev.oiko.fst.fuzzy;
  exports dev.oiko.fst.map;
  exports dev.oiko.fst.vfst;
}
