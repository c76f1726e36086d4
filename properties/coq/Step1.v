(** Section 2.1: the maximum matching, and Lemmas 2.1 and 2.2.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Q ≅ R means the same paths, in any order and direction. [count k Q] is the number of
    k-paths. [longer Q] is the number of 2-paths and 3-paths. [total f l] is the sum of f over the
    list l. Numbered sections, results and figures are those of the paper that Statements.v
    cites. *)
From Tripath Require Export Partitions.

Lemma in_exposed G M x : x ∈ exposed G M ↔ x ∈ vertices G ∧ ¬ x ∈ concat M.
Proof. unfold exposed. rewrite filter_In. now destruct (covers_spec M x). Qed.

Lemma exposed_distinct G M : NoDup (exposed G M).
Proof. apply NoDup_filter, vertices_distinct. Qed.

Lemma matching_has G M e : matching G M → has M e → ∃ u v, e = [u; v] ∧ adjacent G u v.
Proof.
  intros [_ HM] [H|H]; [auto|]. destruct (HM _ H) as (u & v & E & ?).
  exists v, u. rewrite <- (rev_involutive e), E. auto.
Qed.

Lemma matching_short G M : matching G M → short_paths G M.
Proof. intros [_ HM] e (u & v & -> & ?)%HM. easy. Qed.

Lemma matching_order G M : matching G M → ∀ e, e ∈ M → length e = 2.
Proof. intros [_ HM] e (u & v & -> & ?)%HM. easy. Qed.

Lemma matching_same G M N : M ≅ N → matching G M → matching G N.
Proof.
  intros H HM. split; [rewrite <- H; apply HM|].
  intros e He. apply (matching_has G M); [|rewrite H]; auto.
Qed.

Lemma matching_cons G u v M :
  matching G ([u; v] :: M) ↔ matching G M ∧ adjacent G u v ∧ ¬ u ∈ concat M ∧ ¬ v ∈ concat M.
Proof.
  unfold matching. simpl. rewrite !NoDup_cons_iff. simpl. split.
  - intros [(Hu & Hv & HM) H]. destruct (H [u; v]) as (? & ? & [= <- <-] & ?); intuition.
  - intros ([HM H] & Huv & Hu & Hv). pose proof (adjacent_distinct _ _ _ Huv).
    split; [intuition|]. intros e [<-|He]; eauto.
Qed.

Lemma matching_vertices G M : matching G M → incl (concat M) (vertices G).
Proof.
  intros [_ HM] x (e & (u & v & -> & ?)%HM & [<-|[<-|[]]])%in_concat;
    eapply adjacent_vertex; eauto.
Qed.

(** The partition that Step 1 leaves. *)
Definition matched G M := M ++ singletons (exposed G M).

Lemma matched_partition G M : matching G M → is_partition G (matched G M).
Proof.
  intros HM. unfold matched. split.
  - apply short_paths_app. split; [now apply matching_short|].
    now intros p (v & <- & [? _]%in_exposed)%in_singletons.
  - rewrite concat_app, concat_singletons. apply NoDup_Permutation.
    + apply NoDup_app_iff. split; [apply HM|]. split; [apply exposed_distinct|].
      now intros x ? []%in_exposed.
    + apply vertices_distinct.
    + intros x. rewrite in_app_iff, in_exposed. pose proof (matching_vertices G M HM x).
      destruct (covers_spec M x); tauto.
Qed.

(** Step 1 leaves a singleton for each exposed vertex and a 2-path for each edge of M. *)
Lemma matched_counts G M : matching G M →
  count 1 (matched G M) = length (exposed G M) ∧ count 2 (matched G M) = length M ∧
  count 3 (matched G M) = 0.
Proof.
  intros HM. unfold matched.
  rewrite !count_app, !count_singletons, !(count_uniform 2 _ M (matching_order G M HM)). simpl. lia.
Qed.

Lemma exposed_length G M : matching G M → length (vertices G) = 2 * length M + length (exposed G M).
Proof.
  intros HM. pose proof (matched_counts G M HM).
  rewrite (partition_order (matched_partition G M HM)). lia.
Qed.

(** Lemma 2.1. No two exposed vertices are adjacent, and no two different ones are adjacent to the
    two ends of one edge of a maximum matching. *)
Theorem lemma_2_1 : lemma_2_1_statement.
Proof.
  intros G M x y [HM Hmost] [_ Hx]%in_exposed [_ Hy]%in_exposed. split.
  - intros Hxy. enough (length ([x; y] :: M) ≤ length M) by (simpl in *; lia).
    now apply Hmost, matching_cons.
  - (* Otherwise x–u and v–y could replace u–v, and give a larger matching. *)
    intros u v [rest H]%has_split Hux Hvy. destruct (Nat.eq_dec x y) as [|Hxy]; [easy|].
    enough (length ([u; x] :: [v; y] :: rest) ≤ length M) as E by (rewrite H in E; simpl in E; lia).
    apply (matching_same _ _ _ H), matching_cons in HM as (Hrest & [Huv _] & Hu & Hv).
    rewrite H in Hx, Hy. simpl in Hx, Hy.
    apply Hmost. rewrite !matching_cons. simpl. intuition congruence.
Qed.

(** One edge from each longer path, and the vertices that these edges leave out. *)
Definition one_edge_each (P : list path) : list path :=
  flat_map (λ p, match p with [u; v] | [_; u; v] => [[u; v]] | _ => [] end) P.
Definition left_out (P : list path) : list vertex :=
  flat_map (λ p, match p with [x] | [x; _; _] => [x] | _ => [] end) P.

Lemma one_edge_each_vertices G P f : short_paths G P →
  total f (concat P) = total f (concat (one_edge_each P)) + total f (left_out P).
Proof.
  induction P as [|p P IH]; [easy|]. intros [Hp HP%IH]%short_paths_cons.
  shapes p as a b c; simpl; lia.
Qed.

Lemma one_edge_each_length P : length (one_edge_each P) = longer P.
Proof.
  induction P as [|p P IH]; [easy|]. cbn [one_edge_each flat_map]. fold (one_edge_each P).
  shapes p as a b c; tally; lia.
Qed.

(** Taking one edge from each 2-path and 3-path of a partition gives a matching. *)
Lemma one_edge_each_matching G P : is_partition G P → matching G (one_edge_each P).
Proof.
  intros HP. split.
  - apply (NoDup_fewer _ _ (partition_disjoint HP)). intros f.
    rewrite (one_edge_each_vertices G P _ (proj1 HP)). lia.
  - intros e (p & Hp%HP & He)%in_flat_map.
    shapes p as a b c; destruct He as [<-|[]]; [|destruct Hp]; eauto.
Qed.

(** Lemma 2.2. No partition has more 2-paths and 3-paths than a maximum matching has edges. *)
Theorem lemma_2_2 : lemma_2_2_statement.
Proof.
  intros G M P [_ Hmost] HP. rewrite <- one_edge_each_length.
  now apply Hmost, one_edge_each_matching.
Qed.

(** * Partitions that meet the bound of Lemma 2.2, as all those of Step 3 do *)

(** Q is a partition with at least as many 2-paths and 3-paths as any matching has edges. *)
Definition most_longer G Q := is_partition G Q ∧ ∀ M, matching G M → length M ≤ longer Q.

(** No other partition then has more 2-paths and 3-paths. *)
Lemma most_longer_bound G Q P : most_longer G Q → is_partition G P → longer P ≤ longer Q.
Proof. intros [_ H] HP. rewrite <- one_edge_each_length. now apply H, one_edge_each_matching. Qed.

(** Two singletons that are adjacent could be one 2-path. *)
Lemma join_singletons G Q u v : is_partition G Q → singleton Q u → singleton Q v → adjacent G u v →
  ∃ rest, Q ≅ [u] :: [v] :: rest ∧ is_partition G ([u; v] :: rest).
Proof.
  intros HQ Hu [others H]%has_split Huv.
  destruct (has_another Q [[v]] others [u] u) as [rest HQ']; simpl; auto.
  { destruct Huv. intuition. }
  exists rest. split; [easy|]. apply (recut HQ _ [[u; v]] _ HQ'); [|easy]. now intros p [<-|[]].
Qed.

(** A singleton next to a singleton, or to an end of a 3-path, would make one more longer path. *)
Lemma neighbour_of_singleton G Q v x :
  most_longer G Q → singleton Q v → adjacent G v x → on_two_path Q x ∨ midpoint Q x.
Proof.
  intros Hmost Hv Hvx. pose proof (proj1 Hmost) as HQ.
  destruct (some_place HQ x (adjacent_vertex _ _ _ Hvx)) as [Hx|[|[(w & y & Hx)|]]]; auto; exfalso.
  - destruct (join_singletons G Q v x) as (rest & H & Hmore%(most_longer_bound G Q)); auto.
    unfold longer in Hmore. rewrite H in Hmore. tally. lia.
  - destruct (has_split _ _ Hv) as [others H].
    destruct (has_another Q [[v]] others _ x H Hx) as [rest H']; simpl; auto.
    { destruct Hvx. intuition. }
    assert (is_partition G ([[v; x]; [w; y]] ++ rest)) as Hmore%(most_longer_bound G Q); auto.
    + apply (recut HQ _ _ _ H'); [|simpl; lia].
      apply (partition_short HQ) in Hx as []. now intros p [<-|[<-|[]]].
    + unfold longer in Hmore. rewrite H' in Hmore. tally. lia.
Qed.
