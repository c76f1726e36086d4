(** The partition [worst] of each witness in WitnessStatements.v is an output of APPROX. The record
    [stuck] lists conditions under which no step can improve it. They are checked by computation
    on the connected witnesses, and they carry over to a disjoint union.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. APPROX is the paper's
    algorithm. A merge, in Step 4, turns three 2-paths into two 3-paths. [has Q p] means that Q has
    the path p in either direction. [count k Q] is the number of k-paths. *)
From Coq Require Import Bool Lia.
From Tripath Require Import Partitions AlgorithmA.
From Tripath Require Import ReplayChecker ReplayBasics ReplayMatchings Replay WitnessStatements.

(** An edge is harmless if it is a 2-path, touches a 3-path, or joins the second vertices of two
    2-paths. The middle 2-path of a merge would need another kind of edge at its first vertex. *)
Inductive harmless (Q : list path) u v : Prop :=
  | is_two_path : has Q [u; v] → harmless Q u v
  | touches_three_path p : p ∈ Q → length p = 3 → u ∈ p ∨ v ∈ p → harmless Q u v
  | joins_seconds x y : [x; u] ∈ Q → [y; v] ∈ Q → harmless Q u v.

(** Under these conditions [worst w] is an output of APPROX, and [best w] is an optimum. *)
Record stuck w : Prop := {
  worst_is_partition : is_partition (graph_in w) (worst w);
  best_is_partition : is_partition (graph_in w) (best w);
  best_has_three_paths : size w = 3 * length (best w);
  no_singleton : count 1 (worst w) = 0;
  edges_in_components : ∀ u v, (u, v) ∈ joins w → ∃ C, C ∈ components w ∧ u ∈ C ∧ v ∈ C;
  components_are_full : capacity (components w) = length (worst w);
  edges_are_harmless : ∀ u v, (u, v) ∈ joins w → harmless (worst w) u v }.

(** * What follows from it *)

(** A partition that has only 3-paths is optimal. *)
Lemma three_paths_are_optimal G Opt :
  is_partition G Opt → length (vertices G) = 3 * length Opt → optimum G Opt.
Proof.
  intros HO Hsize. split; [exact HO|]. intros P [Hpaths Hcovers%Permutation_length].
  pose proof (short_paths_count G P Hpaths). lia.
Qed.

Lemma harmless_sym Q u v : harmless Q u v → harmless Q v u.
Proof.
  intros [H|p Hp Hthree Hon|x y Hu Hv].
  - auto using is_two_path.
  - apply (touches_three_path _ _ _ p); tauto.
  - now apply (joins_seconds _ _ _ y x).
Qed.

(** The first vertex of a 2-path has no neighbour on another 2-path. *)
Lemma first_vertex_is_shut Q c d b a :
  NoDup (concat Q) → [c; d] ∈ Q → has Q [b; a] → harmless Q c b → b = d.
Proof.
  intros Hdisjoint Hcd Hba [Hcb|p Hp Hthree [Hon|Hon]|x y Hxc _].
  - now apply (one_partner Q c); [| |left].
  - assert (p = [c; d]) as -> by (apply (own_path Q _ _ c); simpl; auto). discriminate.
  - destruct (own_path_turned Q p [b; a] b) as [->| ->]; now auto using in_eq.
  - assert ([x; c] = [c; d]) as [= _ <-] by (apply (own_path Q _ _ c); simpl; auto).
    apply has_in, (has_NoDup _ _ Hdisjoint), NoDup_cons_iff in Hcd. simpl in Hcd. tauto.
Qed.

Lemma harmless_edges_allow_no_merge G Q :
  is_partition G Q → (∀ u v, (u, v) ∈ edges G → harmless Q u v) → ¬ ∃ R, step_4 G Q R.
Proof.
  intros [_ Hcovers] Hedges [R Hmerge].
  assert (Hdisjoint : NoDup (concat Q)) by (rewrite Hcovers; apply vertices_distinct).
  assert (Hharmless : ∀ u v, adjacent G u v → harmless Q u v).
  { intros u v (_ & _ & _ & [H|H]); auto using harmless_sym. }
  destruct (merge_needs G Q R Hdisjoint Hmerge)
    as (a & b & c & d & e & f & Hbc & Hde & Hsix & Hab & Hmiddle & Hef).
  assert (b = d ∨ e = c) as Hrepeat.
  { destruct Hmiddle as [Hcd|Hdc].
    - left. apply (first_vertex_is_shut Q c d b a); auto.
    - right. apply (first_vertex_is_shut Q d c e f); auto. }
  rewrite !NoDup_cons_iff in Hsix. simpl in Hsix. intuition congruence.
Qed.

Lemma stuck_is_output w : stuck w → approx (graph_in w) (worst w).
Proof.
  intros [Hworst _ _ Hnone Hinside Hfull Hharmless]. exists (worst w). split.
  - apply outputs_of_A. split; [exact Hworst|]. split; [|lia].
    intros M HM%(odd_set_cover _ [] (components w)).
    + pose proof (short_paths_count _ _ (proj1 Hworst)). simpl in HM. lia.
    + intros [u v] Hedge. apply is_edge_covered_iff. auto.
  - split; [apply no_step|now apply harmless_edges_allow_no_merge].
Qed.

Lemma stuck_has_optimum w : stuck w → optimum (graph_in w) (best w).
Proof.
  intros [_ Hbest Hsize _ _ _ _]. apply (three_paths_are_optimal _ _ Hbest).
  now rewrite <- Hsize, <- (seq_length (size w) 0).
Qed.

(** * The connected witnesses, by computation *)

Definition is_short_path G (p : path) :=
  match p with
  | [v] => member v (vertices G)
  | [u; v] => is_adjacent G u v
  | [u; w; v] => is_adjacent G u w && is_adjacent G w v
  | _ => false
  end.

(** A Boolean test that Q is a partition of G. *)
Definition partitions G Q :=
  forallb (is_short_path G) Q && lies_within (concat Q) (vertices G) &&
  (length (concat Q) <=? length (vertices G)).

Lemma partitions_sound G Q : partitions G Q = true → is_partition G Q.
Proof.
  intros [[Hpaths Hcovers]%andb_prop Hsize%Nat.leb_le]%andb_prop.
  unfold lies_within in Hcovers. rewrite forallb_forall in Hpaths, Hcovers. split.
  - intros p Hp%Hpaths. shapes p as a b c; simpl in *;
      now rewrite ?andb_true_iff, ?member_iff, ?is_adjacent_iff in Hp.
  - symmetry. apply NoDup_Permutation_bis; [apply vertices_distinct|exact Hsize|].
    now intros v Hv%Hcovers%member_iff.
Qed.

(** Whether v is the second vertex of some 2-path of Q. *)
Definition is_second Q v := existsb (λ p, is_equal p [hd v p; v]) Q.
Definition is_harmless Q '(u, v) :=
  existsb (is_equal [u; v]) (either_way Q) ||
  existsb (λ p, (length p =? 3) && (member u p || member v p)) Q ||
  is_second Q u && is_second Q v.

Lemma is_harmless_sound Q u v : is_harmless Q (u, v) = true → harmless Q u v.
Proof.
  unfold is_harmless, is_second. rewrite !orb_true_iff, andb_true_iff, !existsb_exists.
  intros [[(p & Hp & <-%is_equal_iff)|(p & Hp & [Hthree%Nat.eqb_eq Hon]%andb_prop)]|
          [(p & Hp & Hu%is_equal_iff) (q & Hq & Hv%is_equal_iff)]].
  - now apply is_two_path, either_way_iff.
  - rewrite orb_true_iff, !member_iff in Hon. now apply (touches_three_path _ _ _ p).
  - rewrite Hu in Hp. rewrite Hv in Hq. eapply joins_seconds; eassumption.
Qed.

(** A Boolean test of all the conditions of [stuck]. *)
Definition is_stuck w :=
  forallb id
    [partitions (graph_in w) (worst w); partitions (graph_in w) (best w);
     size w =? 3 * length (best w); count 1 (worst w) =? 0;
     forallb (is_edge_covered [] (components w)) (joins w);
     capacity (components w) =? length (worst w); forallb (is_harmless (worst w)) (joins w)].

Lemma is_stuck_sound w : is_stuck w = true → stuck w.
Proof.
  unfold is_stuck. cbn [forallb]. unfold id. rewrite !andb_true_iff, !Nat.eqb_eq, !forallb_forall.
  intros (Hworst & Hbest & Hsize & Hnone & Hinside & Hfull & Hharmless & _).
  split; auto using partitions_sound, is_harmless_sound.
  now intros u v [[]|[[]|Hcomponent]]%Hinside%is_edge_covered_iff.
Qed.

(** * Disjoint unions *)

Lemma short_path_renamed G H (f : vertex → vertex) p :
  (∀ u v, f u = f v → u = v) → (∀ v, v ∈ vertices G → f v ∈ vertices H) →
  (∀ u v, (u, v) ∈ edges G → (f u, f v) ∈ edges H) → short_path G p → short_path H (map f p).
Proof.
  intros Hinjective Hvertices Hedges.
  assert (∀ u v, adjacent G u v → adjacent H (f u) (f v)).
  { intros u v (? & ? & ? & [?|?]); repeat split; auto. }
  shapes p as a b c; simpl; intuition.
Qed.

Lemma seq_shifted n k : ∀ first, map (Nat.add k) (seq first n) = seq (k + first) n.
Proof. induction n as [|n IH]; intros first; simpl; [easy|]. now rewrite IH, Nat.add_succ_r. Qed.

Lemma partitions_beside a b Q R : is_partition (graph_in a) Q → is_partition (graph_in b) R →
  is_partition (graph_in (beside a b)) (Q ++ map (map (Nat.add (size a))) R).
Proof.
  intros [HQ HQcovers] [HR HRcovers]. split.
  - intros p [Hp%HQ|(q & <- & Hq%HR)%in_map_iff]%in_app_or.
    + rewrite <- (map_id p). revert Hp. apply short_path_renamed; simpl.
      * easy.
      * intros v. rewrite !in_seq. lia.
      * auto using in_or_app.
    + revert Hq. apply short_path_renamed; simpl.
      * lia.
      * intros v. rewrite !in_seq. lia.
      * intros u v Hedge. apply in_or_app. right. apply in_map_iff. now exists (u, v).
  - rewrite concat_app, <- concat_map, HQcovers, HRcovers. simpl.
    now rewrite seq_shifted, seq_app, Nat.add_0_r.
Qed.

Lemma harmless_among_more Q R u v : incl Q R → harmless Q u v → harmless R u v.
Proof.
  intros Hmore [[H|H]|p Hp Hthree Hon|x y Hu Hv].
  - apply is_two_path. left. auto.
  - apply is_two_path. right. auto.
  - apply (touches_three_path _ _ _ p); auto.
  - apply (joins_seconds _ _ _ x y); auto.
Qed.

Lemma harmless_renamed f Q u v : harmless Q u v → harmless (map (map f) Q) (f u) (f v).
Proof.
  intros [[H|H]|p Hp Hthree Hon|x y Hu Hv].
  - apply is_two_path. left. exact (in_map (map f) _ _ H).
  - apply is_two_path. right. exact (in_map (map f) _ _ H).
  - apply (touches_three_path _ _ _ (map f p)); rewrite ?map_length; intuition auto using in_map.
  - exact (joins_seconds _ _ _ _ _ (in_map (map f) _ _ Hu) (in_map (map f) _ _ Hv)).
Qed.

Lemma count_renamed f k Q : count k (map (map f) Q) = count k Q.
Proof. induction Q as [|p Q IH]; [easy|]. cbn [map]. now rewrite !count_cons, map_length, IH. Qed.

Lemma capacity_beside (f : vertex → vertex) A B :
  capacity (A ++ map (map f) B) = capacity A + capacity B.
Proof.
  unfold capacity. rewrite map_app, list_sum_app, map_map. do 2 f_equal.
  apply map_ext. intros C. now rewrite map_length.
Qed.

(** The conditions hold for a disjoint union if they hold for both its parts. *)
Lemma stuck_beside a b : stuck a → stuck b → stuck (beside a b).
Proof.
  intros Ha Hb. split; cbn [beside size joins components worst best].
  - now apply partitions_beside; apply worst_is_partition.
  - now apply partitions_beside; apply best_is_partition.
  - rewrite app_length, map_length, (best_has_three_paths a Ha), (best_has_three_paths b Hb). lia.
  - now rewrite count_app, count_renamed, !no_singleton.
  - intros u v [Hedge|([x y] & [= <- <-] & Hedge)%in_map_iff]%in_app_or.
    + destruct (edges_in_components a Ha u v Hedge) as (C & HC & Hends).
      exists C. auto using in_or_app.
    + destruct (edges_in_components b Hb x y Hedge) as (C & HC & Hx & Hy).
      exists (map (Nat.add (size a)) C). auto 6 using in_or_app, in_map.
  - now rewrite capacity_beside, app_length, map_length, !components_are_full.
  - intros u v [Hedge|([x y] & [= <- <-] & Hedge)%in_map_iff]%in_app_or.
    + apply (harmless_among_more (worst a)); [apply incl_appl, incl_refl|].
      now apply edges_are_harmless.
    + eapply harmless_among_more; [apply incl_appr, incl_refl|].
      now apply harmless_renamed, edges_are_harmless.
Qed.

(** * Every optimum *)

(** Each witness meets the conditions, and has the stated sizes. *)
Lemma witness_for_is_stuck k : let w := witness_for k in
  stuck w ∧ length (best w) = k ∧ length (worst w) = 13 * k / 9.
Proof.
  induction k as [k IH] using lt_wf_ind. destruct (le_lt_dec 9 k) as [Hlarge|Hsmall].
  - replace k with (9 + (k - 9)) by lia.
    destruct (IH (k - 9)) as (Hstuck & Hbest & Hworst); [lia|].
    change (witness_for (9 + ?j)) with (beside thirteen_against_9 (witness_for j)).
    cbv zeta. split; [|cbn [beside best worst]; rewrite !app_length, !map_length, Hbest, Hworst].
    + apply stuck_beside; [now apply is_stuck_sound|exact Hstuck].
    + split; [reflexivity|].
      replace (13 * (9 + (k - 9))) with (13 * 9 + 13 * (k - 9)) by lia.
      now rewrite Nat.div_add_l.
  - clear IH. do 9 (destruct k as [|k]; [split; [apply is_stuck_sound|]; now vm_compute|]). lia.
Qed.

(** The witness for k has an optimum of k paths, and an output of 13k/9 paths, rounded down. *)
Theorem witnesses_are_tight : witnesses_are_tight_statement.
Proof.
  intros k. destruct (witness_for_is_stuck k) as (Hstuck & Hbest & Hworst).
  cbv zeta. auto using stuck_is_output, stuck_has_optimum.
Qed.
