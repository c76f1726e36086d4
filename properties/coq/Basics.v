(** Basic facts about adjacency, and about lists of paths in which neither the order of the paths
    nor the direction of a path matters. The tactics [shapes], [rearrange] and [tally] are here.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q has the path p in
    either direction. [count k Q] is the number of k-paths. [total f l] is the sum of f over the
    list l. *)
From Tripath Require Export Counting Section2Statements.

(** * Adjacency *)

Lemma adjacent_sym G u v : adjacent G u v → adjacent G v u.
Proof. intros (? & ? & ? & ?). repeat split; auto. tauto. Qed.
#[export] Hint Immediate adjacent_sym : core.

Lemma adjacent_distinct G u v : adjacent G u v → u ≠ v.
Proof. now intros []. Qed.

Lemma adjacent_vertex G u v : adjacent G u v → v ∈ vertices G.
Proof. now intros (_ & _ & ? & _). Qed.

Lemma adjacent_dec G u v : decidable (adjacent G u v).
Proof.
  assert (Hpair : ∀ a b : vertex * vertex, {a = b} + {a ≠ b}) by repeat decide equality.
  repeat apply dec_and.
  - apply dec_not, Nat.eq_decidable.
  - destruct (in_dec Nat.eq_dec u (vertices G)); [now left|now right].
  - destruct (in_dec Nat.eq_dec v (vertices G)); [now left|now right].
  - destruct (in_dec Hpair (u, v) (edges G)), (in_dec Hpair (v, u) (edges G)); red; tauto.
Qed.

(** Splits a path into the cases of 0, 1, 2, 3 and more vertices, and closes each case that
    contradicts a hypothesis. *)
Tactic Notation "shapes" ident(p) "as" ident(a) ident(b) ident(c) :=
  destruct p as [|a [|b [|c [|? ?]]]]; try contradiction; try discriminate.

Lemma short_path_rev G p : short_path G p → short_path G (rev p).
Proof. shapes p as a b c; simpl; [auto..|]. intros []; auto. Qed.

Lemma short_path_length G p : short_path G p → 1 ≤ length p ∧ length p ≤ 3.
Proof. shapes p as a b c; simpl; lia. Qed.

(** * The same paths *)

#[export] Instance same_equivalence : Equivalence same.
Proof.
  split.
  - intros Q. now apply reorder.
  - induction 1 as [| p Q |]; [now apply reorder| |eapply chain; eauto].
    rewrite <- (rev_involutive p) at 2. apply reverse.
  - exact chain.
Qed.

(** A function on paths whose value does not depend on their direction. *)
Definition undirected (f : path → nat) := ∀ p, f (rev p) = f p.

(** Lists with the same paths have the same total, for any f that ignores direction. *)
Lemma same_total f Q R : undirected f → Q ≅ R → total f Q = total f R.
Proof. intros Hf. induction 1; [now apply total_perm|simpl; now rewrite Hf|congruence]. Qed.

Lemma same_cons p Q R : Q ≅ R → p :: Q ≅ p :: R.
Proof.
  induction 1 as [| q Q |]; [apply reorder; auto| |etransitivity; eauto].
  rewrite (reorder _ _ (perm_swap q p Q)), (reverse q). apply reorder, perm_swap.
Qed.

Lemma has_rev Q p : has Q p → has Q (rev p).
Proof. unfold has. rewrite rev_involutive. tauto. Qed.

Lemma has_turn_2 Q u v : has Q [u; v] → has Q [v; u].
Proof. apply has_rev. Qed.

Lemma has_turn_3 Q u w v : has Q [u; w; v] → has Q [v; w; u].
Proof. apply has_rev. Qed.

Lemma has_in Q p : p ∈ Q → has Q p.
Proof. now left. Qed.
#[export] Hint Immediate has_turn_2 has_turn_3 : core.
#[export] Hint Resolve has_in : core.

Lemma has_app Q R p : has (Q ++ R) p ↔ has Q p ∨ has R p.
Proof. unfold has. rewrite !in_app_iff. tauto. Qed.

Lemma has_cons q Q p : has (q :: Q) p ↔ (q = p ∨ q = rev p) ∨ has Q p.
Proof. unfold has. simpl. tauto. Qed.

Lemma has_nil p : ¬ has [] p.
Proof. now intros []. Qed.

(** A path that Q has can be moved to the front. *)
Lemma has_split Q p : has Q p → ∃ rest, Q ≅ p :: rest.
Proof.
  intros [H|H]; apply in_split in H as (Q1 & Q2 & ->); exists (Q1 ++ Q2).
  - symmetry. apply reorder, Permutation_middle.
  - rewrite (reverse p). symmetry. apply reorder, Permutation_middle.
Qed.

Notation path_eq_dec := (list_eq_dec Nat.eq_dec).

Lemma has_dec Q p : decidable (has Q p).
Proof.
  destruct (in_dec path_eq_dec p Q), (in_dec path_eq_dec (rev p) Q); red; unfold has; tauto.
Qed.

(** [copy p] is 1 at p and at its reverse, and 0 elsewhere. *)
Definition copy (p q : path) :=
  if path_eq_dec q p then 1 else if path_eq_dec (rev q) p then 1 else 0.

Lemma copy_undirected p : undirected (copy p).
Proof. intros q. unfold copy. rewrite rev_involutive. now do 2 destruct path_eq_dec. Qed.

Lemma has_iff_copy Q p : has Q p ↔ 0 < total (copy p) Q.
Proof.
  split.
  - intros [rest H]%has_split. rewrite (same_total _ _ _ (copy_undirected p) H).
    simpl. unfold copy at 1. destruct (path_eq_dec p p); [lia|easy].
  - intros (q & Hq & H)%total_positive. unfold copy in H.
    destruct (path_eq_dec q p) as [<-|]; [auto|].
    destruct (path_eq_dec (rev q) p) as [<-|]; [auto using has_rev|lia].
Qed.

#[export] Instance has_same : Proper (same ==> eq ==> iff) has.
Proof.
  intros Q R H p _ <-. now rewrite !has_iff_copy, (same_total _ _ _ (copy_undirected p) H).
Qed.

(** This is the converse of [same_total]. *)
Lemma same_by_totals Q R : (∀ f, undirected f → total f Q = total f R) → Q ≅ R.
Proof.
  revert R. induction Q as [|p Q IH]; intros R H.
  - destruct R; [easy|]. now specialize (H (λ _, 1) (λ _, eq_refl)).
  - assert (has R p) as [rest HR]%has_split.
    { rewrite has_iff_copy, <- H, <- has_iff_copy by apply copy_undirected. left. now left. }
    rewrite HR. apply same_cons, IH. intros f Hf.
    specialize (H f Hf). rewrite (same_total _ _ _ Hf HR) in H. simpl in H. lia.
Qed.

(** Proves Q ≅ R from the hypotheses of that form, by comparing totals. *)
Ltac rearrange :=
  let f := fresh "f" in
  let Hf := fresh "Hf" in
  apply same_by_totals; intros f Hf;
  repeat match goal with H : _ ≅ _ |- _ => apply (same_total f _ _ Hf) in H end;
  spread; try lia.

#[export] Instance cons_same : Proper (eq ==> same ==> same) cons.
Proof. intros p _ <-. exact (same_cons p). Qed.

#[export] Instance app_same : Proper (same ==> same ==> same) (@app path).
Proof. intros Q Q' HQ R R' HR. rearrange. Qed.

#[export] Instance length_same : Proper (same ==> eq) (@length path).
Proof. intros Q R H. rewrite !length_total. now apply same_total. Qed.

#[export] Instance concat_same : Proper (same ==> @Permutation vertex) (@concat vertex).
Proof.
  intros Q R H. apply perm_by_totals. intros f. rewrite !total_concat.
  apply same_total; [exact (total_rev f)|easy].
Qed.

Lemma filter_same test Q R : (∀ p, test (rev p) = test p) → Q ≅ R → filter test Q ≅ filter test R.
Proof.
  intros Htest H. apply same_by_totals. intros f Hf. rewrite !total_filter.
  apply same_total; [|easy]. intros p. now rewrite Htest, Hf.
Qed.

(** * Paths by their number of vertices *)

#[export] Instance of_order_same k : Proper (same ==> same) (of_order k).
Proof. intros Q R. apply filter_same. intros p. now rewrite rev_length. Qed.

#[export] Instance count_same k : Proper (same ==> eq) (count k).
Proof. intros Q R H. unfold count. now rewrite H. Qed.

Lemma in_of_order k Q p : p ∈ of_order k Q ↔ p ∈ Q ∧ length p = k.
Proof. unfold of_order. now rewrite filter_In, Nat.eqb_eq. Qed.

Lemma has_of_order k Q p : has (of_order k Q) p ↔ has Q p ∧ length p = k.
Proof. unfold has. rewrite !in_of_order, rev_length. tauto. Qed.

Lemma of_order_app k Q R : of_order k (Q ++ R) = of_order k Q ++ of_order k R.
Proof. apply filter_app. Qed.

Lemma count_total k Q : count k Q = total (λ p, Nat.b2n (length p =? k)) Q.
Proof. unfold count, of_order. now rewrite length_total, total_filter. Qed.

Lemma count_app k Q R : count k (Q ++ R) = count k Q + count k R.
Proof. now rewrite !count_total, total_app. Qed.

Lemma count_cons k p Q : count k (p :: Q) = Nat.b2n (length p =? k) + count k Q.
Proof. now rewrite !count_total. Qed.

Lemma count_nil k : count k [] = 0.
Proof. easy. Qed.

(** Rewrites each count over a list built with :: or ++ as a sum of counts over its parts. *)
Ltac tally := unfold longer in *;
  repeat progress (rewrite ?count_app, ?count_cons, ?count_nil, ?app_length in * );
  cbn [length Nat.eqb Nat.b2n] in *.

(** If all the paths of Q have j vertices, then [count k Q] is their number if k = j, and otherwise
    0. *)
Lemma count_uniform j k Q : (∀ p, p ∈ Q → length p = j) → count k Q = Nat.b2n (j =? k) * length Q.
Proof. intros H. rewrite count_total, <- total_constant. apply total_eq. now intros p ->%H. Qed.

Lemma concat_singletons vs : concat (singletons vs) = vs.
Proof. induction vs; simpl; congruence. Qed.

Lemma in_singletons vs p : p ∈ singletons vs ↔ ∃ v, [v] = p ∧ v ∈ vs.
Proof. apply in_map_iff. Qed.

Lemma count_singletons k vs : count k (singletons vs) = Nat.b2n (1 =? k) * length vs.
Proof.
  rewrite (count_uniform 1); [unfold singletons; now rewrite map_length|].
  now intros p (v & <- & _)%in_singletons.
Qed.

(** * Disjoint paths *)

Lemma has_vertex Q p x : has Q p → x ∈ p → x ∈ concat Q.
Proof. intros [rest ->]%has_split H. apply in_or_app. auto. Qed.

Lemma covers_spec Q v : reflect (v ∈ concat Q) (covers Q v).
Proof. apply member_spec. Qed.

Lemma has_NoDup Q p : NoDup (concat Q) → has Q p → NoDup p.
Proof. intros H [rest HQ]%has_split. rewrite HQ in H. now apply NoDup_app_iff in H. Qed.

(** Among disjoint paths, only one contains a given vertex. *)
Lemma own_path (Q : list path) p q x : NoDup (concat Q) → p ∈ Q → q ∈ Q → x ∈ p → x ∈ q → p = q.
Proof.
  induction Q as [|r Q IH]; [easy|]. intros (_ & HQ & Hr)%NoDup_app_iff Hp Hq Hxp Hxq.
  destruct Hp as [->|Hp], Hq as [->|Hq]; auto; destruct (Hr x); eauto using has_vertex.
Qed.

(** The same holds up to direction, if the paths may be written from either end. *)
Lemma own_path_turned Q p q x :
  NoDup (concat Q) → has Q p → has Q q → x ∈ p → x ∈ q → p = q ∨ p = rev q.
Proof.
  intros H [rest HQ]%has_split Hq Hxp Hxq. rewrite HQ in H, Hq.
  apply has_cons in Hq as [?|Hq]; [easy|].
  apply NoDup_app_iff in H as (_ & _ & H). destruct (H x); eauto using has_vertex.
Qed.

Lemma NoDup_paths (Q : list path) : NoDup (concat Q) → ¬ [] ∈ Q → NoDup Q.
Proof.
  induction Q as [|p Q IH]; simpl; [constructor|].
  intros (_ & HQ & Hp)%NoDup_app_iff Hne. constructor; [|tauto].
  destruct p as [|x p]; [tauto|]. intros H. apply (Hp x); eauto using has_vertex, in_eq.
Qed.

(** If Q has each of some disjoint paths, then Q consists of these paths and a remainder. *)
Lemma has_all Q P : NoDup (concat P) → ¬ [] ∈ P → (∀ p, p ∈ P → has Q p) → ∃ rest, Q ≅ P ++ rest.
Proof.
  induction P as [|p P IH]; simpl; [now exists Q|].
  intros (_ & HP & Hp)%NoDup_app_iff Hne Hhas.
  destruct IH as [rest HQ]; [auto..|].
  assert (has (P ++ rest) p) as [H|[rest' H]%has_split]%has_app by (rewrite <- HQ; auto).
  - destruct p as [|x p]; [tauto|]. destruct (Hp x); eauto using has_vertex, in_eq.
  - exists rest'. rearrange.
Qed.

(** A path with a vertex outside the old paths is one of the rest. *)
Lemma has_another Q old rest q x :
  Q ≅ old ++ rest → has Q q → x ∈ q → ¬ x ∈ concat old → ∃ rest', Q ≅ (q :: old) ++ rest'.
Proof.
  intros HQ Hq Hx Hout. rewrite HQ in Hq. apply has_app in Hq as [Hq|[rest' H]%has_split].
  - destruct Hout. eauto using has_vertex.
  - exists rest'. rearrange.
Qed.

(** A list of paths with k vertices each has no path of another length. *)
Lemma not_has_order k Q p : (∀ q, q ∈ Q → length q = k) → length p ≠ k → ¬ has Q p.
Proof. intros H Hp [E%H|E%H]; now rewrite ?rev_length in E. Qed.

(** * Edges *)

Lemma edges_along_last p a b : edges_along (p ++ [a; b]) = edges_along (p ++ [a]) ++ [[a; b]].
Proof. induction p as [|x [|y p] IH]; [easy..|]. simpl in *. now rewrite IH. Qed.

Lemma edges_along_rev p : edges_along (rev p) ≅ edges_along p.
Proof.
  induction p as [|a [|b p] IH]; [easy..|].
  change (edges_along (a :: b :: p)) with ([a; b] :: edges_along (b :: p)).
  rewrite <- IH, (reverse [a; b]). simpl. rewrite <- app_assoc. simpl.
  rewrite edges_along_last. rearrange.
Qed.

#[export] Instance edges_of_same : Proper (same ==> same) edges_of.
Proof.
  intros Q R H. apply same_by_totals. intros f Hf. unfold edges_of. rewrite !total_flat_map.
  apply same_total; [|easy]. intros p. apply same_total; [easy|apply edges_along_rev].
Qed.

Lemma edges_of_app Q R : edges_of (Q ++ R) = edges_of Q ++ edges_of R.
Proof. apply flat_map_app. Qed.
