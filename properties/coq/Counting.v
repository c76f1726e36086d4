(** Sums over lists. [total f l] is the sum of f over the list l. Two lists have the same entries
    exactly when they have the same total for every f. Most of our proofs use this to turn a
    statement about lists into linear arithmetic, which the tactic [lia] solves. *)
From Coq Require Export Lia Bool Setoid Morphisms Decidable.
From Tripath Require Export Statements.

Fixpoint total {A} (f : A → nat) (l : list A) :=
  match l with
  | [] => 0
  | a :: rest => f a + total f rest
  end.

Section Totals.
  Context {A : Type}.
  Implicit Types (f g : A → nat) (l m : list A).

  Lemma total_app f l m : total f (l ++ m) = total f l + total f m.
  Proof. induction l; simpl; lia. Qed.

  Lemma total_rev f l : total f (rev l) = total f l.
  Proof. induction l; simpl; rewrite ?total_app; simpl; lia. Qed.

  Lemma total_concat f (ls : list (list A)) : total f (concat ls) = total (total f) ls.
  Proof. induction ls; simpl; rewrite ?total_app; lia. Qed.

  Lemma total_map {B} (h : B → A) f (l : list B) : total f (map h l) = total (λ b, f (h b)) l.
  Proof. induction l; simpl; lia. Qed.

  Lemma total_flat_map {B} (h : B → list A) f (l : list B) :
    total f (flat_map h l) = total (λ b, total f (h b)) l.
  Proof. induction l; simpl; rewrite ?total_app; lia. Qed.

  Lemma total_filter f test l : total f (filter test l) = total (λ a, if test a then f a else 0) l.
  Proof. induction l as [|a l IH]; simpl; [|destruct (test a)]; simpl; lia. Qed.

  Lemma total_add f g l : total (λ a, f a + g a) l = total f l + total g l.
  Proof. induction l; simpl; lia. Qed.

  Lemma total_scale k f l : total (λ a, k * f a) l = k * total f l.
  Proof. induction l; simpl; lia. Qed.

  Lemma total_constant k l : total (λ _, k) l = k * length l.
  Proof. induction l; simpl; lia. Qed.

  Lemma length_total l : length l = total (λ _, 1) l.
  Proof. rewrite total_constant. lia. Qed.

  Lemma list_sum_total f l : list_sum (map f l) = total f l.
  Proof. induction l; simpl; lia. Qed.

  Lemma total_le f g l : (∀ a, a ∈ l → f a ≤ g a) → total f l ≤ total g l.
  Proof. induction l; simpl; auto using Nat.add_le_mono. Qed.

  Lemma total_eq f g l : (∀ a, a ∈ l → f a = g a) → total f l = total g l.
  Proof. induction l; simpl; auto. Qed.

  Lemma total_zero f l : (∀ a, a ∈ l → f a = 0) → total f l = 0.
  Proof. intros H. rewrite (total_eq _ _ _ H). apply total_constant. Qed.

  Lemma term_le_total f l a : a ∈ l → f a ≤ total f l.
  Proof. intros (l1 & l2 & ->)%in_split. rewrite total_app. simpl. lia. Qed.

  Lemma total_positive f l : 0 < total f l → ∃ a, a ∈ l ∧ 0 < f a.
  Proof.
    induction l as [|a l IH]; simpl; intros H; [lia|].
    destruct (f a) eqn:E.
    - destruct (IH H) as (b & ? & ?). eauto.
    - exists a. split; [auto|lia].
  Qed.

  Lemma total_perm f l m : Permutation l m → total f l = total f m.
  Proof. induction 1; simpl; lia. Qed.

  Lemma filter_all test l : (∀ a, a ∈ l → test a = true) → filter test l = l.
  Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

  Lemma filter_none test l : (∀ a, a ∈ l → test a = false) → filter test l = [].
  Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.
End Totals.

(** The order of a double sum does not matter. *)
Lemma total_exchange {A B} (f : A → B → nat) l m :
  total (λ a, total (f a) m) l = total (λ b, total (λ a, f a b) l) m.
Proof. induction l; simpl; [now rewrite total_zero|]. rewrite total_add. lia. Qed.

(** * Lists of vertices *)

(** [is x] is 1 at x and 0 elsewhere, so [total (is x) l] is how often x occurs in l. *)
Definition is (x y : vertex) := Nat.b2n (y =? x).

Lemma is_cases x y : (y = x ∧ is x y = 1) ∨ (y ≠ x ∧ is x y = 0).
Proof. unfold is. destruct (Nat.eqb_spec y x); auto. Qed.

Lemma occurrences x l : count_occ Nat.eq_dec l x = total (is x) l.
Proof.
  induction l as [|y l IH]; simpl; [easy|].
  destruct (Nat.eq_dec y x), (is_cases x y); lia.
Qed.

Lemma in_iff_occurs x l : x ∈ l ↔ 0 < total (is x) l.
Proof. rewrite <- occurrences. apply count_occ_In. Qed.

Lemma NoDup_iff_once l : NoDup l ↔ ∀ x, total (is x) l ≤ 1.
Proof. setoid_rewrite <- occurrences. apply NoDup_count_occ. Qed.

(** A list has no repeats if it is, up to order, part of a list that has none. *)
Lemma NoDup_fewer l m : NoDup m → (∀ f, total f l ≤ total f m) → NoDup (l : list vertex).
Proof. rewrite !NoDup_iff_once. eauto using Nat.le_trans. Qed.

(** Two lists that have the same total for every f have the same entries. *)
Lemma perm_by_totals (l m : list vertex) : (∀ f, total f l = total f m) → Permutation l m.
Proof. intros H. apply (Permutation_count_occ Nat.eq_dec). intros x. now rewrite !occurrences. Qed.

Lemma NoDup_app_iff (l m : list vertex) :
  NoDup (l ++ m) ↔ NoDup l ∧ NoDup m ∧ ∀ x, x ∈ l → ¬ x ∈ m.
Proof.
  rewrite !NoDup_iff_once. setoid_rewrite in_iff_occurs. setoid_rewrite total_app. split.
  - intros H. repeat split; intros x; specialize (H x); lia.
  - intros (Hl & Hm & H) x. specialize (Hl x). specialize (Hm x). specialize (H x). lia.
Qed.

Lemma total_incl {A} (f : A → nat) l m : NoDup l → incl l m → total f l ≤ total f m.
Proof.
  intros H. revert m. induction H as [|a l Ha _ IH]; intros m Hm; simpl; [lia|].
  destruct (in_split a m) as (m1 & m2 & ->); [apply Hm; now left|].
  specialize (IH (m1 ++ m2)). rewrite total_app in *. simpl.
  enough (incl l (m1 ++ m2)) as Hl by (specialize (IH Hl); lia).
  intros b Hb. destruct (in_elt_inv _ _ _ _ (Hm b (or_intror Hb))); [now subst|easy].
Qed.

Lemma member_spec v l : reflect (v ∈ l) (existsb (Nat.eqb v) l).
Proof.
  apply iff_reflect. rewrite existsb_exists. setoid_rewrite Nat.eqb_eq.
  split; [eauto|now intros (x & ? & ->)].
Qed.

(** [among C] is 1 on C and 0 elsewhere, so [total (among C) l] counts the members of C in l. *)
Definition among (C : list vertex) v := Nat.b2n (existsb (Nat.eqb v) C).

Lemma among_cases C v : (v ∈ C ∧ among C v = 1) ∨ (¬ v ∈ C ∧ among C v = 0).
Proof. unfold among. destruct (member_spec v C); auto. Qed.

Lemma among_in C v : v ∈ C → among C v = 1.
Proof. now destruct (among_cases C v). Qed.

Lemma among_out C v : ¬ v ∈ C → among C v = 0.
Proof. now destruct (among_cases C v). Qed.

Lemma among_at_most_all C l : total (among C) l ≤ length l.
Proof. rewrite length_total. apply total_le. intros v _. destruct (among_cases C v); lia. Qed.

Lemma among_all C l : incl l C → total (among C) l = length l.
Proof. intros H. rewrite length_total. apply total_eq. auto using among_in. Qed.

(** The members that two lists share can be counted in either. *)
Lemma among_swap C l : NoDup l → total (among C) l ≤ total (among l) C.
Proof.
  intros H. set (shared := filter (λ v, existsb (Nat.eqb v) C) l).
  transitivity (total (among l) shared).
  - rewrite (among_all l shared) by apply incl_filter. unfold shared.
    now rewrite length_total, total_filter.
  - apply total_incl; [now apply NoDup_filter|].
    intros v [_ Hv]%filter_In. now destruct (member_spec v C).
Qed.

(** A list without repeats that contains all of C has as many members of C as C has. *)
Lemma among_exactly C l : NoDup C → NoDup l → incl C l → total (among C) l = length C.
Proof.
  intros HC Hl Hincl. rewrite <- (among_all l C Hincl). apply Nat.le_antisymm; now apply among_swap.
Qed.

(** An odd sum has an odd term. *)
Lemma odd_term {A} (f : A → nat) l k : total f l = 2 * k + 1 → ∃ a, a ∈ l ∧ Nat.Odd (f a).
Proof.
  revert k. induction l as [|a l IH]; simpl; intros k H; [lia|].
  destruct (Nat.Even_or_Odd (f a)) as [[j Hj]|]; [|eauto].
  destruct (IH (k - j)) as (b & ? & ?); [lia|eauto].
Qed.

(** If each member of l has a partner in m, and no two share one, then m is no shorter. *)
Lemma pigeonhole {A B} (partner : A → B → Prop) l m :
  NoDup l → (∀ a, a ∈ l → ∃ b, b ∈ m ∧ partner a b) →
  (∀ a a' b, a ∈ l → a' ∈ l → partner a b → partner a' b → a = a') → length l ≤ length m.
Proof.
  intros H. revert m. induction H as [|a l Ha _ IH]; intros m Hsome Hown; simpl in *; [lia|].
  destruct (Hsome a) as (b & (m1 & m2 & ->)%in_split & Hb); [auto|].
  enough (length l ≤ length (m1 ++ m2)) by (rewrite app_length in *; simpl; lia).
  apply IH; [|eauto]. intros a' Ha'.
  destruct (Hsome a') as (b' & [->|?]%in_elt_inv & Hb'); eauto.
  now rewrite (Hown a a' b) in Ha by auto.
Qed.

(** Rewrites each total over a list built with ::, ++ or rev as a sum of totals over its parts. *)
Ltac spread := repeat progress (cbn [total concat app] in *;
  rewrite ?concat_app, ?total_app, ?total_rev in * ).
