(** Step 4.1: each collection of three 2-paths need be examined only once.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. A merge, in Step 4, turns three 2-paths into two 3-paths. Q ≅ R means the same paths, in
    any order and direction. [has Q p] means that Q has the path p in either direction. Numbered
    sections, results and figures are those of the paper that Statements.v cites. *)
From Tripath Require Export Runs.

(** Merging three listed 2-paths is an iteration of Step 4. *)
Lemma merges_is_step_4 G three Q R : merges G three Q R → step_4 G Q R.
Proof.
  intros (new & (a & b & c & d & e & f & Hbc & Hde & others & ? & ?) & rest & ? & ?).
  exists a, b, c, d, e, f. do 2 (split; [easy|]). exists (others ++ rest). split; rearrange.
Qed.

(** A pass is a sequence of iterations of Step 4. *)
Lemma pass_repeats G collections Q R : pass G collections Q R → repeats (step_4 G) Q R.
Proof. induction 1; eauto using repeats, merges_is_step_4. Qed.

(** A merge makes no 2-path, so 2-paths that are there afterwards were there before. *)
Lemma two_paths_were_there G Q R old : repeats (step_4 G) Q R → of_order 2 old ≅ old →
  (∃ rest, R ≅ old ++ rest) → ∃ rest, Q ≅ old ++ rest.
Proof.
  intros Hsteps Hold HS.
  induction Hsteps as [|Q R S (a & b & c & d & e & f & _ & _ & kept & HQ & HR) _ IH]; [easy|].
  destruct (IH HS) as [rest H]. clear IH HS.
  assert (Htwo : of_order 2 kept ≅ old ++ of_order 2 rest).
  { rewrite <- Hold, <- of_order_app, <- H, HR. easy. }
  assert (Hsplit : kept ≅ of_order 2 kept ++ filter (λ p, negb (length p =? 2)) kept).
  { apply same_by_totals. intros w _. unfold of_order.
    rewrite total_app, !total_filter, <- total_add.
    apply total_eq. intros p _. destruct (_ =? _); simpl; lia. }
  exists ([[a; b]; [c; d]; [e; f]] ++ of_order 2 rest ++ filter (λ p, negb (length p =? 2)) kept).
  rearrange.
Qed.

(** Three 2-paths can be merged in Q exactly when edges join them into a path and Q has all
    three. *)
Lemma merges_iff G three Q :
  (∃ R, merges G three Q R) ↔ (∃ new, step_4 G three new) ∧ (∃ rest, Q ≅ three ++ rest).
Proof.
  split.
  - intros (R & new & ? & rest & ? & _). eauto.
  - intros [[new ?] [rest ?]]. exists (new ++ rest), new. split; [easy|now exists rest].
Qed.

(** Three 2-paths that a pass has examined cannot be merged at its end. *)
Lemma examined_for_good G collections Q S three : pass G collections Q S → NoDup (concat Q) →
  three ∈ collections → of_order 2 three ≅ three → ¬ ∃ R, merges G three S R.
Proof.
  intros Hpass Hdisjoint Hin Htwo [Hfig3 Hthere]%merges_iff.
  induction Hpass as [|first later Q R S Hmerge Hpass IH|first later Q S Hnot Hpass IH]; [easy|..].
  - assert (HR : NoDup (concat R)).
    { apply merges_is_step_4 in Hmerge as (a & b & c & d & e & f & _ & _ & rest & HQ & ->).
      now rewrite HQ in Hdisjoint. }
    destruct Hin as [->|]; [|auto].
    (* They were merged, so their vertices lie on 3-paths; they cannot be there as 2-paths too. *)
    destruct (two_paths_were_there G R S three (pass_repeats _ _ _ _ Hpass) Htwo Hthere)
      as [kept Hkept].
    destruct Hmerge as (new & Hstep & rest & _ & HR').
    destruct Hstep as (a & b & c & d & e & f & _ & _ & others & Hthree & Hnew).
    assert (Hab : has R [a; b]) by (rewrite Hkept, Hthree; left; now left).
    assert (Habc : has R [a; b; c]) by (rewrite HR', Hnew; left; now left).
    destruct (own_path_turned R _ _ a HR Hab Habc); easy || apply in_eq.
  - destruct Hin as [->|]; [|auto]. apply Hnot, merges_iff.
    eauto using two_paths_were_there, pass_repeats.
Qed.

(** A pass can be made over any list of triples. *)
Lemma pass_exists G collections Q : ∃ R, pass G collections Q R.
Proof.
  revert Q. induction collections as [|three later IH]; intros Q; [eauto using pass|].
  destruct (dec_iff _ _ (merges_iff G three Q)) as [[R HR]|Hnot].
  - auto using dec_and, step_4_dec, dec_among_paths.
  - destruct (IH R). eauto using merged.
  - destruct (IH Q). eauto using passed_over.
Qed.

(** The triples of 2-paths of Q fit in one finite list. *)
Lemma every_three_can_be_listed Q : ∃ collections, lists_every_three Q collections.
Proof.
  exists (lists_from (lists_from (concat Q) 2) 3). intros a b c d e f rest HQ.
  eexists. split; [|reflexivity]. apply in_lists_from; [|easy]. intros p Hp. apply in_lists_from.
  - intros x. apply has_vertex. rewrite HQ. auto using in_or_app.
  - now destruct Hp as [<-|[<-|[<-|[]]]].
Qed.

(** Step 4 keeps the singletons, and one pass over all triples of 2-paths leaves no merge. *)
Theorem one_pass : one_pass_statement.
Proof.
  intros G P [HP _]%theorem_1. split; [|split; [|split]].
  - apply step_4_keeps_singletons.
  - apply every_three_can_be_listed.
  - intros collections. apply pass_exists.
  - intros collections Q Hlisted Hpass. pose proof (pass_repeats _ _ _ _ Hpass) as Hsteps.
    split; [easy|]. intros (R & a & b & c & d & e & f & Hbc & Hde & rest & HQ & _).
    destruct (two_paths_were_there G P Q [[a; b]; [c; d]; [e; f]] Hsteps) as [others H];
      [easy|eauto|].
    destruct (Hlisted _ _ _ _ _ _ _ H) as (three & Hin & Hthree).
    apply (examined_for_good G _ _ _ three Hpass (partition_disjoint HP) Hin).
    { now rewrite Hthree. }
    apply merges_iff. split; [|exists rest; now rewrite Hthree].
    eexists _, a, b, c, d, e, f. do 2 (split; [easy|]). now exists [].
Qed.
