(** Each trade leaves a partition with one path fewer and as many singletons, so the trades end.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Step 3 saves a singleton: it removes it by swapping edges along an alternating path that
    ends at a 2-path. A trade replaces a few paths by one path fewer; [step_5] is a short trade and
    [improves] a long one. During a trade, a loose vertex lies on no path. A release, which turns
    two 2-paths into a 3-path, makes one; a shift or a relay places it and leaves another loose.
    [count k Q] is the number of k-paths. [total f l] is the sum of f over the list l. *)
From Tripath Require Export BeyondBasics.

(** The empty list has only short paths. *)
Lemma no_paths_are_short G : short_paths G [].
Proof. easy. Qed.

(** Proves that the paths of a list that is written out are short, from the known edges. *)
Ltac all_short :=
  rewrite ?short_paths_cons; cbn [short_path]; intuition auto using no_paths_are_short.

(** R has the vertices of Q other than the loose ones, as many singletons, and one path fewer.
    The vertices are compared by their total under an arbitrary weighting f. *)
Definition one_path_fewer (loose : list vertex) Q R := ∀ f,
  total f loose + total f (concat R) = total f (concat Q) ∧
  count 1 R = count 1 Q ∧ length Q = length R + 1.

(** Computes the totals and counts of the lists that are written out, and then does arithmetic. *)
Ltac by_counting := tally; cbn [total concat app] in *; lia.

(** * Short trades *)

(** The new paths of a short trade use only its own edges and those of the old paths. *)
Lemma step_5_short G Q R : step_5 G Q R → short_paths G Q → short_paths G R.
Proof.
  intros (old & new & Htrade & Hreplace) HQ. apply (replace_short Hreplace HQ). clear - Htrade.
  destruct Htrade; repeat match goal with H : shifts _ _ _ _ _ |- _ => destruct H end; all_short.
Qed.

(** A short trade leaves no vertex loose, and saves one path. *)
Lemma step_5_counts G Q R : step_5 G Q R → one_path_fewer [] Q R.
Proof.
  intros (old & new & Htrade & Hreplace) f. apply (replace_counts f) in Hreplace.
  destruct Htrade; repeat match goal with H : shifts _ _ _ _ _ |- _ => destruct H end.
  all: unfold count in *; simpl in *; lia.
Qed.

(** * Chains of moves *)

(** The paths that a chain makes are short. *)
Lemma loosens_short {G Q k g R} : loosens G Q k g R → short_paths G Q → short_paths G R.
Proof.
  intros Hchain HQ. induction Hchain; (eapply replace_short; [eassumption..|all_short]).
Qed.

(** The release saves one path, and each later move exchanges the loose vertex for another. *)
Lemma loosens_counts {G Q k g R} : loosens G Q k g R → one_path_fewer [g] Q R.
Proof.
  induction 1 as [k a b c g R _ Hreplace
                 |k g R a b c u x y z R' _ IH Hsame _ _ Hreplace _
                 |k g R u p q x e R' _ IH _ _ Hreplace];
    intros f; apply (replace_counts f) in Hreplace.
  - by_counting.
  - specialize (IH f). apply (total_perm f) in Hsame. by_counting.
  - specialize (IH f). by_counting.
Qed.

(** * Long trades *)

(** The paths that a long trade makes are short. *)
Lemma improves_short G Q R : improves G Q R → short_paths G Q → short_paths G R.
Proof.
  intros [g R1 v w R2 Hchain ? Hreplace|g R1 h R2 Hfirst Hsecond ?
         |g R1 h R2 u p q R3 Hfirst Hsecond ? ? Hreplace|u p q a a' b b' c c' R1 ? ? ? Hreplace] HQ.
  - apply (replace_short Hreplace (loosens_short Hchain HQ)). all_short.
  - apply short_paths_cons. split; [easy|exact (loosens_short Hsecond (loosens_short Hfirst HQ))].
  - apply (replace_short Hreplace (loosens_short Hsecond (loosens_short Hfirst HQ))). all_short.
  - apply (replace_short Hreplace HQ). all_short.
Qed.

(** A long trade leaves no vertex loose, and saves one path. *)
Lemma improves_counts G Q R : improves G Q R → one_path_fewer [] Q R.
Proof.
  intros [g R1 v w R2 Hchain _ Hreplace|g R1 h R2 Hfirst Hsecond _
         |g R1 h R2 u p q R3 Hfirst Hsecond _ _ Hreplace|u p q a a' b b' c c' R1 _ _ _ Hreplace] f.
  - pose proof (loosens_counts Hchain f). apply (replace_counts f) in Hreplace. by_counting.
  - pose proof (loosens_counts Hfirst f). pose proof (loosens_counts Hsecond f). by_counting.
  - pose proof (loosens_counts Hfirst f). pose proof (loosens_counts Hsecond f).
    apply (replace_counts f) in Hreplace. by_counting.
  - apply (replace_counts f) in Hreplace. by_counting.
Qed.

(** * Any trade *)

(** Every trade saves one path, even on a list of paths that is no partition. *)
Lemma trade_length G Q R : step_5 G Q R ∨ improves G Q R → length Q = length R + 1.
Proof. intros [H%step_5_counts|H%improves_counts]; apply (H (λ _, 0)). Qed.

(** Each trade leaves a partition with one path fewer and as many singletons. *)
Theorem trade_saves : trade_saves_statement.
Proof.
  intros G Q R [Hshort Hcover] Htrade.
  assert (HR : short_paths G R) by (destruct Htrade; eauto using step_5_short, improves_short).
  assert (Hcounts : one_path_fewer [] Q R)
    by (destruct Htrade; eauto using step_5_counts, improves_counts).
  split; [|apply (Hcounts (λ _, 0))]. split; [exact HR|].
  rewrite <- Hcover. apply perm_by_totals. intros f. apply Hcounts.
Qed.

(** So the trades cannot go on for ever. *)
Theorem trades_end : trades_end_statement.
Proof.
  intros G Q Htrades. enough (H : ∀ i, length (Q 0) = length (Q i) + i).
  { specialize (H (S (length (Q 0)))). lia. }
  induction i as [|i IH]; [lia|]. rewrite <- Nat.add_1_r.
  pose proof (trade_length G _ _ (Htrades i)). lia.
Qed.

(** Any number of trades keeps the singletons fewest, and adds no path. *)
Lemma trades_keep_fewest {G step P Q} : repeats step P Q →
  (∀ R S, step R S → step_5 G R S ∨ improves G R S) →
  fewest_singletons G P → fewest_singletons G Q ∧ length Q ≤ length P.
Proof.
  intros Hsteps Htrade. induction Hsteps as [|P R Q Hfirst _ IH]; [easy|]. intros [HP Hfewest].
  destruct (trade_saves G P R HP (Htrade _ _ Hfirst)) as (HR & Hsingletons & Hlength).
  destruct IH as [HQ Hshorter]; [split; [easy|now rewrite Hsingletons]|]. split; [easy|lia].
Qed.
