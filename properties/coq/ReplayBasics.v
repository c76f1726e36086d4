(** Each basic Boolean test of ReplayChecker.v, such as [is_adjacent] or [is_same], implies the
    property of Statements.v after which it is named.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q has the
    path p in either direction. *)
From Coq Require Import Bool.
From Tripath Require Import Basics ReplayChecker.

Lemma member_iff v l : member v l = true ↔ v ∈ l.
Proof. symmetry. apply reflect_iff, member_spec. Qed.

Lemma touches_iff l p : touches l p = true ↔ ∃ v, v ∈ p ∧ v ∈ l.
Proof.
  unfold touches. rewrite existsb_exists.
  split; intros (v & Hp & Hl%member_iff); eauto.
Qed.

Lemma distinct_iff l : distinct l = true ↔ NoDup l.
Proof.
  induction l as [|v l IH]; simpl.
  - split; auto using NoDup_nil.
  - rewrite NoDup_cons_iff, andb_true_iff, negb_true_iff, <- not_true_iff_false, member_iff, IH.
    reflexivity.
Qed.

Lemma is_equal_iff p q : is_equal p q = true ↔ p = q.
Proof. unfold is_equal. destruct (list_eq_dec Nat.eq_dec p q); easy. Qed.

Lemma either_way_iff p Q : p ∈ either_way Q ↔ has Q p.
Proof.
  unfold either_way. rewrite in_app_iff, in_map_iff. apply or_iff_compat_l. split.
  - intros (q & <- & Hq). now rewrite rev_involutive.
  - intros Hp. exists (rev p). now rewrite rev_involutive.
Qed.

Lemma neighbours_iff G u v : v ∈ neighbours G u ↔ (u, v) ∈ edges G ∨ (v, u) ∈ edges G.
Proof.
  unfold neighbours. rewrite in_flat_map. split.
  - intros ([a b] & Hedge & Hv).
    destruct (Nat.eqb_spec a u) as [->|_]; [destruct Hv as [<-|[]]; auto|].
    destruct (Nat.eqb_spec b u) as [->|_]; [destruct Hv as [<-|[]]; auto|easy].
  - intros [Hedge|Hedge]; eexists; (split; [exact Hedge|]); simpl; rewrite Nat.eqb_refl.
    + now left.
    + destruct (Nat.eqb_spec v u); left; auto.
Qed.

Lemma is_adjacent_iff G u v : is_adjacent G u v = true ↔ adjacent G u v.
Proof.
  unfold is_adjacent, adjacent.
  rewrite !andb_true_iff, negb_true_iff, Nat.eqb_neq, !member_iff, neighbours_iff. tauto.
Qed.

Lemma adjacent_neighbours G u v : adjacent G u v → v ∈ neighbours G u ∧ u ∈ neighbours G v.
Proof. unfold adjacent. rewrite !neighbours_iff. tauto. Qed.

(** * The same paths *)

(** A path that is replaced was a path of Q, written from one end or the other. *)
Lemma replaced_paths old new Q R p : replace old new Q R → p ∈ old → p ∈ either_way Q.
Proof.
  intros (rest & HQ & _) Hp. rewrite either_way_iff, HQ. auto using in_or_app.
Qed.

(** What [take] leaves is Q without the path p. *)
Lemma take_sound p Q rest : take p Q = Some rest → Q ≅ p :: rest.
Proof.
  revert rest. induction Q as [|q Q IH]; simpl; [easy|]. intros rest.
  destruct (is_equal q p || is_equal (rev q) p) eqn:Hfound.
  - intros [= <-]. apply orb_prop in Hfound as [<-%is_equal_iff|<-%is_equal_iff].
    + now apply reorder.
    + apply reverse.
  - destruct (take p Q) as [others|]; [|easy]. intros [= <-].
    eapply chain; [apply same_cons, IH; reflexivity|apply reorder, perm_swap].
Qed.

Lemma take_all_sound paths Q rest : take_all paths Q = Some rest → Q ≅ paths ++ rest.
Proof.
  revert Q. induction paths as [|p paths IH]; simpl; intros Q.
  - intros [= <-]. now apply reorder.
  - destruct (take p Q) as [others|] eqn:Htake; [|easy]. intros Hothers.
    eapply chain; [apply take_sound, Htake|apply same_cons, IH, Hothers].
Qed.

Lemma is_same_sound Q R : is_same Q R = true → Q ≅ R.
Proof.
  unfold is_same. destruct (take_all R Q) as [[|]|] eqn:Htake; try easy.
  intros _. rewrite <- (app_nil_r R). now apply take_all_sound.
Qed.

Lemma is_replacement_sound old new Q R : is_replacement old new Q R = true → replace old new Q R.
Proof.
  unfold is_replacement. destruct (take_all old Q) as [rest|] eqn:Htake; [|easy].
  intros Hsame. exists rest. auto using take_all_sound, is_same_sound.
Qed.
