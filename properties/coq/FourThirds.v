(** The 4/3 theorem, step 7 and the count. A 3-path of Opt holds at most two white vertices and
    targets, or three if it is full. There is one target for each full path, so the white vertices
    number at most two for each path of Opt, and two more for each of its 2-paths.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A vertex is white if
    it lies on a 2-path of Q, and a 3-path of Opt is full if all its vertices are white. [has Q p]
    means that Q has the path p in either direction. [count k Q] is the number of k-paths.
    [total f l] is the sum of f over the list l. [among C] is 1 on C and 0 elsewhere. *)
From Tripath Require Export FourThirdsTargets.

Section Count.
  Context {setting : comparison} {Hdone : no_short_trade}.

  (** * Step 7: what a 3-path of Opt can hold *)

  (** A target that is white is a source, and is no end of a 3-path of Opt. *)
  Lemma target_at_end_not_white {F x y z} : target F x → has Opt [x; y; z] → ¬ white x.
  Proof.
    intros (g & _ & [[-> Hnot_end]|Hpasses]) Hpath.
    - destruct Hnot_end. now exists y, z.
    - exact (passes_not_white Hpasses).
  Qed.

  (** Adjacent shifted targets of two full paths are the ends of one 3-path, or [trade_4_2]
      applies. *)
  Lemma adjacent_shifted_targets {F F' g g' u u'} : source F g → source F' g' → F ≠ F' →
    passes g u → passes g' u' → adjacent G u u' → ∃ p, has Q [u; p; u'].
  Proof.
    intros Hsource Hsource' Hne (p & q & S & HT & Hshift)%passes_shifts
      (p' & q' & S' & HT' & Hshift')%passes_shifts Huu'.
    destruct (Nat.eq_dec q u') as [<-|Hqu']; [eauto|exfalso].
    destruct (two_releases Hsource Hsource' Hne)
      as (a & b & c & a' & b' & c' & Hbc & Hbc' & Hpaths & Hwhite).
    apply (no_trade (trade_4_2 G a b c g a' b' c' g' _ _ u _ _ u' Hbc Hbc' Hshift Hshift' Huu')).
    apply (one_more_vertex u'); [easy|listed| |].
    - intros [Hu|[<-|[Hq|Hu'%Hwhite]]].
      + now apply adjacent_distinct in Huu'.
      + exact (end_is_no_midpoint Q_disjoint HT' HT).
      + easy.
      + now apply not_whites in HT'.
    - apply (one_more_vertex u); [easy|listed| |easy].
      intros Hu%Hwhite. now apply not_whites in HT.
  Qed.

  (** The same holds of any targets of two full paths that are Opt-neighbours. *)
  Lemma neighbouring_targets {F F' u u'} :
    target F u → target F' u' → F ≠ F' → opt_edge u u' → ∃ p, has Q [u; p; u'].
  Proof.
    intros Htarget Htarget' Hne Hedge.
    pose proof (target_no_white_opt_neighbour Htarget Hedge) as Hu'.
    pose proof (target_no_white_opt_neighbour Htarget' (opt_edge_sym Hedge)) as Hu.
    destruct Htarget as (g & Hsource & [[-> _]|Hpasses]); [now apply source_white in Hsource|].
    destruct Htarget' as (g' & Hsource' & [[-> _]|Hpasses']); [now apply source_white in Hsource'|].
    apply (adjacent_shifted_targets Hsource Hsource'); auto using opt_edge_adjacent.
  Qed.

  (** One target is chosen for each full path. *)
  Variable chosen : list (path * vertex).
  Hypothesis Hall : map fst chosen = full_paths.
  Hypothesis Hchosen : ∀ F u, (F, u) ∈ chosen → target F u.
  Notation targets := (map snd chosen).

  (** Each listed target belongs to a full path. *)
  Lemma chosen_target {u} : u ∈ targets → ∃ F, (F, u) ∈ chosen ∧ target F u.
  Proof. intros ([F u'] & <- & Hpair)%in_map_iff. eauto. Qed.

  (** By step 6, no vertex is listed twice. *)
  Lemma targets_distinct : NoDup targets.
  Proof.
    pose proof full_paths_distinct as Hdistinct. rewrite <- Hall in Hdistinct. clear Hall.
    induction chosen as [|[F u] others IH]; simpl in *; constructor.
    - intros ([F' u'] & Hsame & Hpair)%in_map_iff. simpl in Hsame. subst u'.
      apply NoDup_cons_iff in Hdistinct as [Hnew _]. apply Hnew.
      rewrite (targets_differ (F := F) (F' := F') (u := u)) by auto. exact (in_map fst _ _ Hpair).
    - apply NoDup_cons_iff in Hdistinct as [_ Hothers]. auto.
  Qed.

  (** Two listed targets belong to different full paths, so [neighbouring_targets] applies. *)
  Lemma neighbouring_chosen_targets {u u'} :
    u ∈ targets → u' ∈ targets → opt_edge u u' → ∃ p, has Q [u; p; u'].
  Proof.
    intros (F & Hpair & Htarget)%chosen_target (F' & Hpair' & Htarget')%chosen_target Hedge.
    apply (neighbouring_targets Htarget Htarget'); [|easy]. intros <-.
    apply (adjacent_distinct _ _ _ (opt_edge_adjacent Hedge)).
    enough (Hsame : (F, u) = (F, u')) by congruence.
    apply (key_determines fst chosen); auto. rewrite Hall. apply full_paths_distinct.
  Qed.

  (** The midpoint y cannot be the far end of the 3-paths of both x and z. *)
  Lemma not_three_targets {x y z} : has Opt [x; y; z] → x ∈ targets → y ∈ targets → ¬ z ∈ targets.
  Proof.
    intros Hpath Hx Hy Hz. destruct (opt_edges Hpath) as (_ & Hyx & Hyz & _).
    destruct (neighbouring_chosen_targets Hy Hx Hyx) as [p HT].
    destruct (neighbouring_chosen_targets Hy Hz Hyz) as [p' HT'].
    destruct (same_end Q_disjoint HT HT') as [_ ->].
    now apply (three_distinct Opt_disjoint Hpath).
  Qed.

  (** A 3-path of Opt holds at most two white vertices and targets, or three if it is full. *)
  Lemma three_path_holds x y z : has Opt [x; y; z] →
    total whiteness [x; y; z] + total (among targets) [x; y; z] ≤ 2 + Nat.b2n (is_full [x; y; z]).
  Proof.
    intros Hpath. destruct (opt_edges Hpath) as (Hxy & Hyx & Hyz & Hzy).
    assert (Hx : x ∈ targets → ¬ white x ∧ ¬ white y).
    { intros (F & _ & H)%chosen_target.
      exact (conj (target_at_end_not_white H Hpath) (target_no_white_opt_neighbour H Hxy)). }
    assert (Hy : y ∈ targets → ¬ white x ∧ ¬ white z).
    { intros (F & _ & H)%chosen_target. split; now apply (target_no_white_opt_neighbour H). }
    assert (Hz : z ∈ targets → ¬ white z ∧ ¬ white y).
    { intros (F & _ & H)%chosen_target. apply has_turn_3 in Hpath.
      exact (conj (target_at_end_not_white H Hpath) (target_no_white_opt_neighbour H Hzy)). }
    pose proof (not_three_targets Hpath) as Hthree.
    (* Each of the three vertices is white or not, and a target or not. *)
    clear - Hx Hy Hz Hthree. unfold is_full. cbn [total].
    destruct (whiteness_cases x) as [[? ->]|[? ->]], (among_cases targets x) as [[? ->]|[? ->]],
      (whiteness_cases y) as [[? ->]|[? ->]], (among_cases targets y) as [[? ->]|[? ->]],
      (whiteness_cases z) as [[? ->]|[? ->]], (among_cases targets z) as [[? ->]|[? ->]];
      simpl; solve [repeat constructor|exfalso; tauto].
  Qed.

  (** * The count *)

  (** A shorter path holds at most two for each of its vertices. *)
  Lemma path_holds P : P ∈ Opt → total whiteness P + total (among targets) P ≤
    2 + 2 * Nat.b2n (length P =? 2) + Nat.b2n (is_full P).
  Proof.
    intros HP. pose proof (proj1 HO P HP) as Hshort.
    assert (Hwhites : total whiteness P ≤ length P) by apply among_at_most_all.
    pose proof (among_at_most_all targets P) as Htargets.
    shapes P as x y z; cbn [length Nat.eqb Nat.b2n] in *; [lia..|].
    apply three_path_holds. auto.
  Qed.

  (** Add this up over Opt. The targets cancel the extra room of the full paths. *)
  Lemma whites_bound : 2 * count 2 Q ≤ 2 * length Opt + 2 * count 2 Opt.
  Proof.
    assert (Htargets : total (among targets) (vertices G) = length full_paths).
    { rewrite <- Hall, map_length, <- (map_length snd).
      apply among_exactly; [apply targets_distinct|apply vertices_distinct|].
      now intros u (F & _ & H%target_vertex)%chosen_target. }
    pose proof (total_le _ _ _ path_holds) as Hsum.
    rewrite !total_add, <- !(partition_total HO), total_constant, total_scale in Hsum.
    rewrite <- count_total, <- full_paths_length, whiteness_total, Htargets in Hsum. lia.
  Qed.
End Count.

(** The bound on the white vertices and Theorem 1 give the ratio. *)
Lemma within_four_thirds {setting : comparison} : no_short_trade → 3 * length Q ≤ 4 * length Opt.
Proof.
  intros Hdone. destruct (choose_for_each target full_paths) as (chosen & Hall & Hchosen).
  - intros F Hfull%full_paths_are_full. now apply target_exists.
  - pose proof (whites_bound chosen Hall Hchosen). pose proof sizes. lia.
Qed.

(** From any partition with the fewest singletons, the short trades end within 4/3 of the
    optimum. *)
Theorem four_thirds : four_thirds_statement.
Proof.
  intros G P Q Opt HP [Hsteps Hdone] [HO _].
  destruct (trades_keep_fewest (G := G) Hsteps) as [[HQ Hfewest] _]; [auto..|]. split; [easy|].
  exact (@within_four_thirds (Build_comparison G Q Opt HQ HO Hfewest) Hdone).
Qed.
