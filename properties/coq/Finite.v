(** A maximum matching and an optimum exist. We use no axiom, not even the law of excluded middle.
    So we list finitely many candidates, show that the required property can be decided, and take
    the best candidate that has it.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Q ≅ R means the same paths, in any order and direction. *)
From Tripath Require Export Partitions.

Lemma dec_iff (A B : Prop) : (A ↔ B) → decidable B → decidable A.
Proof. unfold decidable. tauto. Qed.

Lemma dec_member (x : vertex) l : decidable (x ∈ l).
Proof. destruct (member_spec x l); [now left|now right]. Qed.

(** An existence claim can be decided if all its candidates are in one list. *)
Lemma dec_exists {A} (l : list A) (P : A → Prop) :
  (∀ a, P a → a ∈ l) → (∀ a, decidable (P a)) → decidable (∃ a, P a).
Proof.
  intros Hbound Hdec. apply (dec_iff _ (Exists P l)).
  - rewrite Exists_exists. split; [intros []|intros (? & _ & ?)]; eauto.
  - clear Hbound. induction l as [|a l IH]; [right; now rewrite Exists_nil|].
    apply (dec_iff _ _ (Exists_cons _ _ _)), dec_or; auto.
Qed.

Lemma dec_forall {A} (l : list A) (P : A → Prop) :
  (∀ a, decidable (P a)) → decidable (∀ a, a ∈ l → P a).
Proof.
  intros Hdec. apply (dec_iff _ (Forall P l)); [now rewrite Forall_forall|].
  induction l as [|a l IH]; [now left|]. apply (dec_iff _ _ (Forall_cons_iff _ _ _)), dec_and; auto.
Qed.

Lemma dec_NoDup (l : list vertex) : decidable (NoDup l).
Proof.
  induction l as [|a l IH]; [left; constructor|].
  apply (dec_iff _ _ (NoDup_cons_iff _ _)), dec_and; auto using dec_not, dec_member.
Qed.

Lemma dec_among_paths Q old : decidable (∃ rest, Q ≅ old ++ rest).
Proof.
  revert Q. induction old as [|p old IH]; intros Q; [left; now exists Q|].
  destruct (has_dec Q p) as [[others H]%has_split|Hnot].
  - apply (dec_iff _ (∃ rest, others ≅ old ++ rest)); [|apply IH].
    split; intros [rest ?]; exists rest; rearrange.
  - right. intros [rest H]. apply Hnot. rewrite H. left. now left.
Qed.

(** The lists of at most n things from l. *)
Fixpoint lists_from {A} (l : list A) n : list (list A) :=
  match n with
  | 0 => [[]]
  | S n => [] :: flat_map (λ a, map (cons a) (lists_from l n)) l
  end.

Lemma in_lists_from {A} (l : list A) n m : incl m l → length m ≤ n → m ∈ lists_from l n.
Proof.
  revert m. induction n as [|n IH]; intros [|a m] Hm Hlength; simpl in *; auto; [lia|].
  right. apply in_flat_map. apply incl_cons_inv in Hm as [].
  exists a. split; [easy|]. apply in_map, IH; [easy|lia].
Qed.

(** If something has a decidable property, then something with that property costs no more than any
    listed candidate that has it. *)
Lemma cheapest_of {A} (kind : A → Prop) (cost : A → nat) candidates first :
  (∀ a, decidable (kind a)) → kind first →
  ∃ best, kind best ∧ ∀ a, a ∈ candidates → kind a → cost best ≤ cost a.
Proof.
  intros Hdec Hfirst. induction candidates as [|c l (best & Hbest & IH)]; [now exists first|].
  destruct (Hdec c) as [Hc|], (le_ge_dec (cost best) (cost c)).
  2: exists c; split; [easy|]; intros a [<-|Ha] Hkind; [easy|specialize (IH a Ha Hkind); lia].
  all: exists best; split; [easy|]; intros a [<-|Ha] Hkind; now auto.
Qed.

(** Matchings and partitions are both packings: disjoint short paths. *)
Definition packing G Q := short_paths G Q ∧ NoDup (concat Q).

Lemma short_path_vertices G p : short_path G p → incl p (vertices G).
Proof.
  shapes p as a b c; simpl; unfold adjacent; intros H x Hx; simpl in Hx; intuition congruence.
Qed.

Lemma packing_length G Q : packing G Q → length Q ≤ length (vertices G).
Proof.
  intros [Hshort Hdisjoint]. pose proof (short_paths_count G Q Hshort).
  enough (length (concat Q) ≤ length (vertices G)) by lia. apply NoDup_incl_length; [easy|].
  intros x (p & Hp%Hshort & Hx)%in_concat. now apply (short_path_vertices G p).
Qed.

(** Among the packings with a decidable property, one has the least cost. *)
Lemma cheapest_packing G (kind : list path → Prop) (cost : list path → nat) first :
  (∀ Q, decidable (kind Q)) → (∀ Q, kind Q → packing G Q) → kind first →
  ∃ best, kind best ∧ ∀ Q, kind Q → cost best ≤ cost Q.
Proof.
  intros Hdec Hpacking Hfirst.
  set (candidates := lists_from (lists_from (vertices G) 3) (length (vertices G))).
  destruct (cheapest_of kind cost candidates first) as (best & Hbest & Hleast); auto.
  exists best. split; [easy|]. intros Q HQ. apply Hleast; [|easy].
  apply in_lists_from; [|auto using packing_length]. intros p Hp%(Hpacking Q HQ).
  apply in_lists_from; [now apply short_path_vertices|now apply (short_path_length G)].
Qed.

(** Among the packings with a decidable property, one has the most paths. *)
Lemma largest_packing G (kind : list path → Prop) :
  (∀ Q, decidable (kind Q)) → (∀ Q, kind Q → packing G Q) → kind [] → ∃ M, maximum kind M.
Proof.
  intros Hdec Hpacking Hnil.
  destruct (cheapest_packing G kind (λ Q, length (vertices G) - length Q) [])
    as (M & HM & Hbest); auto.
  exists M. split; [easy|]. intros N HN. specialize (Hbest N HN).
  pose proof (packing_length G N (Hpacking N HN)). lia.
Qed.
