(** Section 3: the token scheme of Fig. 8, and Claims 1 to 3.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. APPROX is the paper's
    algorithm. A merge, in Step 4, turns three 2-paths into two 3-paths. Each 2-path of Q shares one
    token, a unit of cost, among the paths of Opt. Tokens are counted in thirds. Q ≅ R means the
    same paths, in any order and direction. [has Q p] means that Q has the path p in either
    direction. [total f l] is the sum of f over the list l. [among C] is 1 on C and 0 elsewhere.
    Numbered sections, results and figures are those of the paper that Statements.v cites. *)
From Tripath Require Export Step4.

Lemma equal_spec p q : reflect (p = q) (equal p q).
Proof. unfold equal. destruct (path_eq_dec p q); now constructor. Qed.

(** [path_of Opt v] is a path of Opt, and it contains v. *)
Lemma path_of_spec G Opt v :
  is_partition G Opt → v ∈ vertices G → path_of Opt v ∈ Opt ∧ v ∈ path_of Opt v.
Proof.
  intros HO (p & Hp & Hv)%(partition_covers HO).
  assert (H : ∀ q, q ∈ filter (existsb (Nat.eqb v)) Opt ↔ q ∈ Opt ∧ v ∈ q).
  { intros q. rewrite filter_In. now destruct (member_spec v q). }
  unfold path_of. apply H. destruct (filter _ Opt); [now apply (H p)|apply in_eq].
Qed.

Lemma full_spec Q p : full Q p = true ↔ ∀ x, x ∈ p → on_two_path Q x.
Proof.
  unfold full. rewrite forallb_forall. setoid_rewrite on_two_path_iff.
  now setoid_rewrite (reflect_iff _ _ (covers_spec _ _)).
Qed.

(** In the union of the 2-paths of Q with the paths of Opt, each vertex has degree at most 3, and
    only a midpoint of Opt can have degree 3. *)
Theorem union_degree : union_degree_statement.
Proof.
  intros G Q Opt v HQ%approx_partition [HO _]. cbv zeta. rewrite occurrences, concat_app, total_app.
  assert (HonceQ : total (is v) (concat (of_order 2 Q)) ≤ 1).
  { apply NoDup_iff_once, filter_disjoint, (partition_disjoint HQ). }
  assert (HonceO : total (is v) (concat Opt) ≤ 1) by apply NoDup_iff_once, (partition_disjoint HO).
  (* The edges of Opt meet v once for lying on a path, and once more for being a midpoint. *)
  set (middle := λ p : path, match p with [_; w; _] => is v w | _ => 0 end).
  assert (Hedges :
    total (is v) (concat (edges_of Opt)) ≤ total (is v) (concat Opt) + total middle Opt).
  { unfold edges_of. rewrite !total_concat, total_flat_map, <- total_add.
    apply total_le. intros p Hp%HO. shapes p as a b c; simpl; lia. }
  assert (Hmiddle : total middle Opt ≤ total (is v) (concat Opt)).
  { rewrite total_concat. apply total_le. intros p _. shapes p as a b c; simpl; lia. }
  split; [lia|]. intros Hthree.
  destruct (total_positive middle Opt) as (p & Hp & Hv); [lia|].
  shapes p as a b c; simpl in Hv; try lia. destruct (is_cases v b) as [[<- _]|]; [|lia].
  exists a, c. auto.
Qed.

(** Two adjacent singletons could be joined into a 2-path, so an optimum has none. *)
Lemma optimum_singletons_apart G Opt u v :
  optimum G Opt → adjacent G u v → ¬ (singleton Opt u ∧ singleton Opt v).
Proof.
  intros [HO Hleast] Huv [Hu Hv].
  destruct (join_singletons G Opt u v) as (rest & H & Hsmaller%Hleast); auto.
  rewrite H in Hsmaller. simpl in Hsmaller. lia.
Qed.

(** The two ends of a 2-path of Q are not both singletons of Opt. *)
Theorem one_singleton_end : one_singleton_end_statement.
Proof.
  intros G Q Opt u v HQ%approx_partition HO Huv%(partition_short HQ).
  now apply (optimum_singletons_apart G).
Qed.

(** If a 2-path of Q joins two 3-paths of Opt that 2-paths cover, then Q has a merge left. *)
Lemma joined_full_paths_merge G Q Opt u v Pu Pv :
  is_partition G Q → is_partition G Opt → has Q [u; v] →
  Pu ∈ of_order 3 Opt → Pv ∈ of_order 3 Opt → Pu ≠ Pv → u ∈ Pu → v ∈ Pv →
  (∀ x, x ∈ Pu ++ Pv → on_two_path Q x) → ∃ R, step_4 G Q R.
Proof.
  intros HQ HO Huv [HPu Lu]%in_of_order [HPv Lv]%in_of_order Hdiffer Hu Hv Hfull.
  pose proof (partition_disjoint HO) as Hdisjoint.
  apply (six_vertices_merge G Q Pu Pv u v); auto; try now apply HO.
  - exact (partition_disjoint HQ).
  - apply NoDup_app_iff. repeat split; eauto using has_NoDup, own_path.
Qed.

(** If a 2-path of an output joins two 3-paths of Opt, then one of their six vertices is on no
    2-path. *)
Theorem six_vertices : six_vertices_statement.
Proof.
  intros G Q Opt u v Pu Pv HQ [HO _] Huv HPu HPv Hdiffer Hu Hv Hfull.
  apply (approx_no_merge G Q HQ), (joined_full_paths_merge G Q Opt u v Pu Pv);
    auto using approx_partition.
Qed.

(** What the one case of Fig. 8 that applies gives to Pu and Pv, as far as the claims need it. *)
Lemma fig_8_case Q (Pu Pv : path) :
  1 ≤ length Pu ∧ length Pu ≤ 3 → 1 ≤ length Pv ∧ length Pv ≤ 3 →
  ¬ (length Pu = 1 ∧ length Pv = 1) →
  (length Pu = 3 → length Pv = 3 → Pu ≠ Pv → full Q Pu && full Q Pv = false) →
  ∃ to_u to_v, map snd (filter fst (fig_8 Q Pu Pv)) = [(to_u, to_v)] ∧ to_u + to_v = 3 ∧
    (Pu ≠ Pv → length Pu = 3 → to_u ≤ if full Q Pu then 1 else 2) ∧
    (Pu ≠ Pv → length Pv = 3 → to_v ≤ if full Q Pv then 1 else 2).
Proof.
  intros Lu Lv Hone Hsix. unfold fig_8.
  assert (length Pu = 1 ∨ length Pu = 2 ∨ length Pu = 3) as Eu by lia.
  assert (length Pv = 1 ∨ length Pv = 2 ∨ length Pv = 3) as Ev by lia. clear Lu Lv.
  destruct (equal_spec Pu Pv) as [<-|Hdiffer].
  - destruct Eu as [E|[E|E]]; rewrite E in *; [tauto|..]; now do 2 eexists.
  - destruct Eu as [Eu|[Eu|Eu]], Ev as [Ev|[Ev|Ev]]; rewrite Eu, Ev in *; [tauto|..].
    all: destruct (full Q Pu), (full Q Pv); do 2 eexists; (split; [reflexivity|]); try lia.
    now specialize (Hsix eq_refl eq_refl Hdiffer).
Qed.

(** The scheme works for any partition Q with no merge left, whether or not APPROX made it. *)
Section Scheme.
  Variables (G : graph) (Q Opt : list path).
  Hypotheses (HQ : is_partition G Q) (Hmerged : ¬ ∃ R, step_4 G Q R) (Hoptimum : optimum G Opt).
  Let HO := proj1 Hoptimum.

  Lemma end_on_path u v : has Q [u; v] → path_of Opt u ∈ Opt ∧ u ∈ path_of Opt u.
  Proof. intros H. apply (path_of_spec G Opt u HO), (partition_vertex HQ _ _ H), in_eq. Qed.

  (** Exactly one case of Fig. 8 applies to a 2-path u–v. If its ends lie on different paths of Opt,
      it gives a 3-path at most 1/3 if that path is full, and otherwise at most 2/3. *)
  Lemma the_case u v : has Q [u; v] →
    let Pu := path_of Opt u in let Pv := path_of Opt v in
    ∃ to_u to_v, cases_that_apply Q Opt u v = [(to_u, to_v)] ∧ to_u + to_v = 3 ∧
      (Pu ≠ Pv → length Pu = 3 → to_u ≤ if full Q Pu then 1 else 2) ∧
      (Pu ≠ Pv → length Pv = 3 → to_v ≤ if full Q Pv then 1 else 2).
  Proof.
    intros Huv. destruct (end_on_path u v) as [HPu Hu], (end_on_path v u) as [HPv Hv]; auto.
    apply fig_8_case; try now apply (short_path_length G), HO.
    - intros [Lu Lv].
      apply (optimum_singletons_apart G Opt u v Hoptimum (partition_short HQ _ Huv)).
      rewrite !singleton_iff, !in_concat. setoid_rewrite in_of_order. split; eauto.
    - intros Lu Lv Hdiffer. apply not_true_is_false. rewrite andb_true_iff, !full_spec. intros [].
      apply Hmerged, (joined_full_paths_merge G Q Opt u v (path_of Opt u) (path_of Opt v));
        rewrite ?in_of_order; auto.
      intros x []%in_app_or; auto.
  Qed.

  Lemma among_path u v p : has Q [u; v] → p ∈ Opt → among p u = Nat.b2n (equal (path_of Opt u) p).
  Proof.
    intros [HPu Hu]%end_on_path Hp. destruct (equal_spec (path_of Opt u) p) as [<-|Hdiffer].
    - now apply among_in.
    - apply among_out. eauto using own_path, (partition_disjoint HO).
  Qed.

  (** For each of its ends on p, a 2-path gives p at most a token. It gives a 3-path at most
      2/3, and a full one at most 1/2: that is 1/3 for one end, or 1 for both. *)
  Lemma share_per_end u v p : has Q [u; v] → p ∈ Opt →
    let ends := total (among p) [u; v] in
    share Q Opt p [u; v] ≤ 3 * ends ∧
    (length p = 3 → 2 * share Q Opt p [u; v] ≤ (if full Q p then 3 else 4) * ends).
  Proof.
    intros Huv Hp. cbn [total share]. rewrite (among_path u v p), (among_path v u p) by auto.
    destruct (the_case u v Huv) as (to_u & to_v & -> & Hsum & Hu & Hv). cbn [hd].
    destruct (equal_spec (path_of Opt u) p) as [Eu|], (equal_spec (path_of Opt v) p) as [Ev|];
      cbn [Nat.b2n]; (split; [lia|]); intros Hlength.
    - destruct (full Q p); lia.
    - rewrite Eu in Hu. specialize (Hu ltac:(auto) Hlength). destruct (full Q p); lia.
    - rewrite Ev in Hv. specialize (Hv ltac:(auto) Hlength). destruct (full Q p); lia.
    - lia.
  Qed.

  Variable N : list path.
  Hypothesis HN : naming Q N.

  Lemma named_two_path e : e ∈ N → ∃ u v, e = [u; v] ∧ has Q [u; v].
  Proof.
    intros He%has_in. rewrite (HN : N ≅ _) in He. apply has_of_order in He as [He Hlength].
    shapes e as u v w. eauto.
  Qed.

  (** Each vertex of p is an end of at most one 2-path. *)
  Lemma received_per_vertex p j k :
    (∀ u v, has Q [u; v] → j * share Q Opt p [u; v] ≤ k * total (among p) [u; v]) →
    j * received Q Opt N p ≤ k * total (among (concat (of_order 2 Q))) p.
  Proof.
    intros Hshare. unfold received. rewrite list_sum_total, <- total_scale.
    transitivity (k * total (among p) (concat N)).
    - rewrite total_concat, <- total_scale. apply total_le.
      intros e (u & v & -> & ?)%named_two_path. auto.
    - apply Nat.mul_le_mono_l. rewrite (total_perm _ _ _ (concat_same _ _ HN)).
      apply among_swap, filter_disjoint, (partition_disjoint HQ).
  Qed.

  (** A path of Opt receives at most one token for each of its vertices. *)
  Lemma short_path_receives p : p ∈ Opt → received Q Opt N p ≤ 3 * length p.
  Proof.
    intros Hp. pose proof (among_at_most_all (concat (of_order 2 Q)) p).
    enough (1 * received Q Opt N p ≤ 3 * total (among (concat (of_order 2 Q))) p) by lia.
    apply received_per_vertex. intros u v Huv. rewrite Nat.mul_1_l. now apply share_per_end.
  Qed.

  (** A full 3-path gets at most 3 · 1/2, which in whole thirds is 4/3. Any other has at most
      two vertices on 2-paths, and gets at most 2 · 2/3. *)
  Lemma three_path_receives p : p ∈ Opt → length p = 3 → received Q Opt N p ≤ 4.
  Proof.
    intros Hp Hlength.
    pose proof (λ u v Huv, proj2 (share_per_end u v p Huv Hp) Hlength) as H.
    apply received_per_vertex in H.
    shapes p as a b c. unfold full, covers, among in H. cbn [forallb total] in H.
    do 3 destruct existsb in H; simpl in H; lia.
  Qed.

  (** The paths of Opt together receive the whole token of each 2-path. *)
  Lemma each_token_arrives u v : has Q [u; v] → 3 ≤ total (λ p, share Q Opt p [u; v]) Opt.
  Proof.
    intros Huv. cbn [share]. destruct (the_case u v Huv) as (to_u & to_v & -> & <- & _).
    cbn [hd]. rewrite total_add. apply Nat.add_le_mono.
    - rewrite <- (term_le_total _ Opt (path_of Opt u)) by now apply (end_on_path u v).
      now destruct (equal_spec (path_of Opt u) (path_of Opt u)).
    - rewrite <- (term_le_total _ Opt (path_of Opt v)) by (apply (end_on_path v u); auto).
      now destruct (equal_spec (path_of Opt v) (path_of Opt v)).
  Qed.

  (** So together they receive at least as many tokens as there are 2-paths. *)
  Lemma all_tokens_arrive : 3 * length N ≤ total (received Q Opt N) Opt.
  Proof.
    rewrite (total_eq _ _ Opt (λ p _, list_sum_total (share Q Opt p) N)
             : total (received Q Opt N) Opt = _).
    rewrite (total_exchange (share Q Opt)), <- total_constant. apply total_le.
    intros e (u & v & -> & ?)%named_two_path. now apply each_token_arrives.
  Qed.
End Scheme.

(** Exactly one case of Fig. 8 applies to each 2-path, and it gives out exactly one token. *)
Theorem tokens_conserved : tokens_conserved_statement.
Proof.
  intros G Q Opt u v HQ HO Huv.
  destruct (the_case G Q Opt (approx_partition G Q HQ) (approx_no_merge G Q HQ) HO u v Huv)
    as (to_u & to_v & Hcase & Hsum & _).
  eauto.
Qed.

(** Claim 1. A singleton of Opt receives at most one token. *)
Theorem claim_1 : claim_1_statement.
Proof.
  intros G Q Opt N p HQ HO HN [Hp Hlength]%in_of_order.
  rewrite (short_path_receives G), Hlength; auto using approx_partition, approx_no_merge.
Qed.

(** Claim 2. A 2-path of Opt receives at most two tokens. *)
Theorem claim_2 : claim_2_statement.
Proof.
  intros G Q Opt N p HQ HO HN [Hp Hlength]%in_of_order.
  rewrite (short_path_receives G), Hlength; auto using approx_partition, approx_no_merge.
Qed.

(** Claim 3. A 3-path of Opt receives at most 4/3 tokens. *)
Theorem claim_3 : claim_3_statement.
Proof.
  intros G Q Opt N p HQ HO HN [Hp Hlength]%in_of_order.
  apply (three_path_receives G); auto using approx_partition, approx_no_merge.
Qed.
