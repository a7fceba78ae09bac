// ApCoCoA's package Num: all that this module exports is a member of it.
export {};
