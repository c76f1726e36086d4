(** What the answers of TradeChecker.v mean. This file proves nothing. *)
From Tripath Require Import TradeChecker BeyondStatements.

(** Trades that the checker accepts are legal, lead from P to the paths Q, and leave no trade. Its
    two searches find a trade exactly when there is one. *)
Definition accepted_trades_are_legal_statement := ∀ G P trades Q,
  (short_verdict G P trades Q = 0 → ∃ R, exhausts (step_5 G) P R ∧ R ≅ Q) ∧
  (long_verdict G P trades Q = 0 → ∃ R, exhausts (improves G) P R ∧ R ≅ Q) ∧
  (short_trade_left (edge_test G) Q = true ↔ ∃ R, step_5 G Q R) ∧
  (long_trade_left (edge_test G) Q = true ↔ ∃ R, improves G Q R).
