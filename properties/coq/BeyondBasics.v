(** Facts about lists of disjoint paths, and about replacing some of them, that the proofs of
    BeyondStatements.v share.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q has the path p in
    either direction. [count k Q] is the number of k-paths. [total f l] is the sum of f over the
    list l. *)
From Tripath Require Export Partitions BeyondStatements.

(** * Tactics for lists that are written out *)

(** Proves that two lists are permutations of each other. *)
Ltac same_vertices := apply perm_by_totals; intros ?; simpl; lia.

(** Proves [¬ has [p; q] r] from the inequalities between vertices that are known. *)
Ltac differs :=
  let H := fresh in
  unfold has; cbn [In rev app]; intros H; decompose [or] H; clear H; contradiction || congruence.

(** Proves [x ∈ [a; x; b]]. *)
Ltac listed := solve [simpl; auto 6].

(** * Two descriptions of one path *)

Section Disjoint.
  Context {L : list path} (Hdisjoint : NoDup (concat L)).

  (** The vertices of a 3-path are different. *)
  Lemma three_distinct {a b c} : has L [a; b; c] → a ≠ b ∧ b ≠ c ∧ a ≠ c.
  Proof.
    intros H%(has_NoDup _ _ Hdisjoint). rewrite !NoDup_cons_iff in H. simpl in H. intuition auto.
  Qed.

  (** An end determines its 3-path. *)
  Lemma same_end {a b c b' c'} : has L [a; b; c] → has L [a; b'; c'] → b' = b ∧ c' = c.
  Proof.
    intros H H'. pose proof (three_distinct H).
    destruct (own_path_turned L _ _ a Hdisjoint H H') as [E|E]; try listed; injection E; lia.
  Qed.

  (** A midpoint determines its 3-path, up to direction. *)
  Lemma same_midpoint {a b c a' c'} :
    has L [a; b; c] → has L [a'; b; c'] → (a' = a ∧ c' = c) ∨ (a' = c ∧ c' = a).
  Proof.
    intros H H'.
    destruct (own_path_turned L _ _ b Hdisjoint H H') as [E|E]; try listed; injection E; lia.
  Qed.

  (** No vertex is both an end and a midpoint. *)
  Lemma end_is_no_midpoint {a b c a' c'} : has L [a; b; c] → ¬ has L [a'; a; c'].
  Proof.
    intros H H'. pose proof (three_distinct H).
    destruct (own_path_turned L _ _ a Hdisjoint H H') as [E|E]; try listed; injection E; lia.
  Qed.

  (** Two paths that share a vertex x share every vertex y. *)
  Lemma same_members {P P'} x y : has L P → has L P' → x ∈ P → x ∈ P' → y ∈ P → y ∈ P'.
  Proof.
    intros H H' Hx Hx'. destruct (own_path_turned L P P' x Hdisjoint H H') as [->| ->]; auto.
    apply in_rev.
  Qed.
End Disjoint.

(** * Several paths at once *)

(** Q has the paths [old], and they are different paths of Q. *)
Definition has_together Q old := ∃ rest, Q ≅ old ++ rest.

(** A path that is not among the old paths can be added to them. *)
Lemma one_more_path Q p old :
  has Q p → ¬ has old p → has_together Q old → has_together Q (p :: old).
Proof.
  intros Hp Hnew [rest HQ]. rewrite HQ in Hp.
  apply has_app in Hp as [|[others Hrest]%has_split]; [easy|]. exists others. rearrange.
Qed.

(** So can a path with a vertex x that is on none of them. *)
Lemma one_more_vertex x Q p old :
  has Q p → x ∈ p → ¬ x ∈ concat old → has_together Q old → has_together Q (p :: old).
Proof. intros Hp Hx Hnew [rest HQ]. now apply (has_another Q old rest p x). Qed.

(** A list of paths to which others can be added starts with any one path of Q. *)
Lemma one_path Q p : has Q p → has_together Q [p].
Proof. apply has_split. Qed.

(** Q has any two of its paths together, if they differ. *)
Lemma two_paths Q p q : has Q p → has Q q → ¬ has [q] p → has_together Q [p; q].
Proof. auto using one_more_path, one_path. Qed.

(** * Replacing paths *)

(** Paths that Q has together can be replaced. The result has the new paths and all the others. *)
Lemma can_replace Q old new : has_together Q old → ∃ R,
  replace old new Q R ∧ (∀ p, p ∈ new → has R p) ∧ (∀ p, has Q p → ¬ has old p → has R p).
Proof.
  intros [rest HQ]. exists (new ++ rest). split; [now exists rest|]. split.
  - intros p Hp. apply has_app. auto.
  - intros p. rewrite HQ, !has_app. tauto.
Qed.

(** The result consists of short paths, if the new paths are short whenever the old ones are. *)
Lemma replace_short {G old new Q R} : replace old new Q R → short_paths G Q →
  (short_paths G old → short_paths G new) → short_paths G R.
Proof. intros (rest & -> & ->). rewrite !short_paths_app. tauto. Qed.

(** Listing the paths differently does not change a sum over their vertices. *)
Lemma same_vertex_total f {Q R} : Q ≅ R → total f (concat Q) = total f (concat R).
Proof. intros H. apply total_perm. now rewrite H. Qed.

(** The vertices, the singletons and the number of paths change as they do from old to new. *)
Lemma replace_counts {old new Q R} f : replace old new Q R →
  total f (concat Q) + total f (concat new) = total f (concat R) + total f (concat old) ∧
  count 1 Q + count 1 new = count 1 R + count 1 old ∧
  length Q + length new = length R + length old.
Proof.
  intros (rest & HQ & HR). split.
  - rewrite (same_vertex_total f HQ), (same_vertex_total f HR). spread. lia.
  - rewrite HQ, HR. tally. lia.
Qed.

(** A path p of a list that is split in two lies in one of the two parts. *)
Lemma in_one_part {p Q left right} : p :: Q ≅ left ++ right →
  (∃ others, left ≅ p :: others ∧ Q ≅ others ++ right) ∨
  (∃ others, right ≅ p :: others ∧ Q ≅ left ++ others).
Proof.
  intros H. assert (Hp : has (left ++ right) p) by (rewrite <- H; left; now left).
  apply has_app in Hp as [[others Hpart]%has_split|[others Hpart]%has_split].
  - left. exists others. split; [easy|rearrange].
  - right. exists others. split; [easy|rearrange].
Qed.

(** [recuts] in the form that arithmetic can check. *)
Lemma recuts_iff G old new :
  recuts G old new ↔ short_paths G new ∧ ∀ f, total f (concat new) = total f (concat old).
Proof.
  apply and_iff_compat_l. split; [|apply perm_by_totals]. intros H f. now apply total_perm.
Qed.

(** * Choosing one thing for each member of a list *)

(** If each a in l has some b with [fits a b], then the choices form a list of pairs. *)
Lemma choose_for_each {A B} (fits : A → B → Prop) l : (∀ a, a ∈ l → ∃ b, fits a b) →
  ∃ pairs, map fst pairs = l ∧ ∀ a b, (a, b) ∈ pairs → fits a b.
Proof.
  induction l as [|a l IH]; intros Hsome; [now exists []|].
  destruct IH as (pairs & <- & Hfits); [auto using in_cons|].
  destruct (Hsome a) as [b Hb]; [now left|].
  exists ((a, b) :: pairs). split; [easy|]. intros a' b' [[= <- <-]|H]; auto.
Qed.

(** If the keys of a list are all different, then a key determines its member. *)
Lemma key_determines {A B} (key : A → B) l a b :
  NoDup (map key l) → a ∈ l → b ∈ l → key a = key b → a = b.
Proof.
  induction l as [|c l IH]; [easy|]. intros [Hnew Hrest]%NoDup_cons_iff [->|Ha] [->|Hb] Hkey; auto.
  - destruct Hnew. rewrite Hkey. now apply in_map.
  - destruct Hnew. rewrite <- Hkey. now apply in_map.
Qed.
