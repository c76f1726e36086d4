(** The 13/10 theorem: the count. With q1, q2 and q3 the numbers of paths of Q by their order, it is
    enough that q1 + 4 q2 + q3 is at most 4 for each path of Opt and 3 more for each of its 2-paths.
    A white vertex and a mark each weigh 2, and each singleton and 3-path of Q has one unit.
    ThirteenTenthsRoom.v bounds what a path of Opt holds, and ThirteenTenthsSlack.v places the
    units.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A vertex is white if
    it lies on a 2-path of Q, and a 3-path of Opt is full if all its vertices are white. [count k Q]
    is the number of k-paths. *)
From Tripath Require Export ThirteenTenthsSlack.

Section Count.
  Context {setting : comparison} {Hdone : no_long_trade} {chosen : chosen_markings}.

  (** The first mark of a chain pays for its full path, and a second pays for two 3-paths. *)
  Lemma marks_pay : 2 * length full_paths + length paid ≤ 2 * length all_marks.
  Proof.
    rewrite <- markings_owners, map_length. unfold paid, all_marks.
    rewrite !(length_total (flat_map _ _)), !total_flat_map.
    rewrite <- total_constant, <- total_add, <- total_scale. apply total_le.
    intros r (g & _ & _ & Hlinks)%marking_chain. rewrite <- !length_total. unfold paid_by, marks.
    destruct (second_mark r); rewrite ?map_length; simpl; lia.
  Qed.

  (** A mark lies on a path of Q, so it is a vertex of G. *)
  Lemma mark_is_vertex m : m ∈ all_marks → m ∈ vertices G.
  Proof.
    intros (r & Hr & Hm)%in_flat_map.
    destruct (mark_place Hr Hm) as [Hwhite|(p & _ & x & y & HT & Hon)].
    - exact (white_vertex Hwhite).
    - exact (partition_vertex HQ _ _ HT Hon).
  Qed.

  (** Every white vertex and every mark adds 1 to the total load. *)
  Lemma total_load : 2 * count 2 Q + length all_marks ≤ total load (vertices G).
  Proof.
    unfold load. rewrite total_add, whiteness_total. apply Nat.add_le_mono_l.
    rewrite total_exchange, length_total. apply total_le. intros m Hm.
    rewrite (total_eq _ (is m)) by (intros v _; unfold is; now rewrite Nat.eqb_sym).
    now apply in_iff_occurs, mark_is_vertex.
  Qed.

  (** Step 3, added up over the paths of Opt. *)
  Lemma total_room : 2 * total load (vertices G) + total slack (vertices G) ≤
    4 * length Opt + 3 * count 2 Opt + 2 * length full_paths.
  Proof.
    pose proof (total_le _ _ _ room) as Hsum.
    rewrite !total_add, !total_scale, <- !(partition_total HO), total_constant in Hsum.
    now rewrite count_total, full_paths_length.
  Qed.

  (** Step 4, added up over the paths of Q. *)
  Lemma total_units : count 1 Q + count 3 Q ≤ total slack (vertices G) + length paid.
  Proof.
    pose proof (total_le _ _ _ unit_has_place) as Hsum.
    rewrite !total_add, <- !(partition_total HQ), <- !count_total in Hsum.
    pose proof (among_swap paid _ (vertices_distinct G)).
    pose proof (among_at_most_all (vertices G) paid). lia.
  Qed.

  (** The four inequalities above and Theorem 1 give the ratio. *)
  Lemma within_thirteen_tenths : 10 * length Q ≤ 13 * length Opt.
  Proof.
    pose proof marks_pay. pose proof total_load. pose proof total_room. pose proof total_units.
    pose proof sizes. lia.
  Qed.
End Count.

(** From any partition with the fewest singletons, the long trades end within 13/10 of the
    optimum. *)
Theorem thirteen_tenths : thirteen_tenths_statement.
Proof.
  intros G P Q Opt HP [Hsteps Hdone] [HO _].
  destruct (trades_keep_fewest (G := G) Hsteps) as [[HQ Hfewest] _]; [auto..|]. split; [easy|].
  pose (setting := Build_comparison G Q Opt HQ HO Hfewest).
  destruct (@markings_exist setting Hdone) as (chosen & Howners & Hvalid).
  exact (@within_thirteen_tenths setting Hdone (Build_chosen_markings _ chosen Howners Hvalid)).
Qed.
