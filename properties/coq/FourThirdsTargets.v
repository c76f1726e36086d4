(** The 4/3 theorem, steps 4 to 6. Each full path gets a vertex, its target: either its source, or a
    vertex that the source can free by one shift. Different full paths get different targets.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A trade replaces a
    few paths by one path fewer; [step_5] is a short trade and [improves] a long one. A vertex is
    white if it lies on a 2-path of Q, and a 3-path of Opt is full if all its vertices are white.
    [has Q p] means that Q has the path p in either direction. *)
From Tripath Require Export FourThirdsSources.

Section Targets.
  Context {setting : comparison} {Hdone : no_short_trade}.

  (** * Step 4: every full path has a target *)

  (** g is an end of a 3-path of Opt, and a shift along that path frees u. *)
  Definition passes g u :=
    ∃ n v p q, has Opt [g; n; v] ∧ has Q [u; p; q] ∧ passing_rule g n v u p q.

  (** The target is the source, unless that is an end of a 3-path of Opt and so passes on. *)
  Definition target F u :=
    ∃ g, source F g ∧ ((u = g ∧ ¬ end_of_three_path Opt g) ∨ passes g u).

  (** The Opt-neighbour of a source is neither white nor a singleton, so the source can pass. *)
  Lemma target_exists F : full F → ∃ u, target F u.
  Proof.
    intros [g Hsource]%source_exists.
    destruct (end_or_not g) as [(n & v & Hpath)|Hnot_end]; [|exists g, g; auto].
    destruct (opt_edges Hpath) as (Hgn & Hng%opt_edge_adjacent & _).
    destruct (can_pass Hpath) as (u & p & q & HT & Hrule).
    - intros Hsingle. exact (singleton_not_next_to_white Hsingle Hng (source_white Hsource)).
    - exact (source_no_white_opt_neighbour Hsource Hgn).
    - exists u, g. split; [easy|]. right. now exists n, v, p, q.
  Qed.

  (** Passing is the shift of a short trade. *)
  Lemma passes_shifts {g u} : passes g u → ∃ p q S, has Q [u; p; q] ∧ shifts G g [u; p; q] S u.
  Proof.
    intros (n & v & p & q & [Hgn _]%(partition_short HO) & HT & [->|[-> _]]).
    all: exists p, q; eauto using shifts.
  Qed.

  (** The vertex that is freed lies on a 3-path of Q. *)
  Lemma passes_not_white {g u} : passes g u → ¬ white u.
  Proof. intros (n & v & p & q & _ & HT & _). now apply not_whites in HT. Qed.

  (** A target is a vertex of G. *)
  Lemma target_vertex {F u} : target F u → u ∈ vertices G.
  Proof.
    intros (g & Hsource & [[-> _]|(n & v & p & q & _ & HT & _)]).
    - exact (white_vertex (source_white Hsource)).
    - apply (partition_vertex HQ _ _ HT). now left.
  Qed.

  (** * Step 5: a shifted target has no white neighbour *)

  (** Otherwise [trade_3_1] applies. The source itself and the vertices of F are exceptions. *)
  Lemma shifted_not_next_to_white {F g u p q S v} :
    source F g → has Q [u; p; q] → shifts G g [u; p; q] S u →
    ¬ v ∈ F → v ≠ g → adjacent G u v → ¬ white v.
  Proof.
    intros Hsource HT Hshift Hout Hvg Huv Hwhite. pose proof Hwhite as [w Hvw].
    destruct (release_avoiding v Hsource Hout) as (a & b & c & Hrelease & Hav).
    pose proof (release_paths Hsource Hrelease) as Hpaths.
    destruct Hrelease as ([Ha Hb]%whites & [Hc Hg]%whites & Hbc & HbF & HcF).
    destruct (not_whites HT) as (Hu & Hp & Hq).
    apply (no_trade (trade_3_1 G a b c g _ _ u v w Hbc Hshift Huv)).
    add_path_of v. now add_path_of u.
  Qed.

  (** The exceptions are no Opt-neighbours of a shifted target. *)
  Lemma target_no_white_opt_neighbour {F u x} : target F u → opt_edge u x → ¬ white x.
  Proof.
    intros (g & Hsource & [[-> _]|Hpasses]) Hedge.
    { exact (source_no_white_opt_neighbour Hsource Hedge). }
    destruct (passes_shifts Hpasses) as (p & q & S & HT & Hshift).
    apply (shifted_not_next_to_white Hsource HT Hshift).
    - exact (next_to_non_white (opt_edge_sym Hedge) (passes_not_white Hpasses) F
               (source_full Hsource)).
    - (* The one Opt-neighbour of g is the vertex n at which it enters, and that is not u. *)
      intros ->. destruct Hpasses as (n & v & p' & q' & Hpath & HT' & Hrule).
      pose proof (opt_edge_of_end Hpath (opt_edge_sym Hedge)).
      pose proof (three_distinct Q_disjoint HT'). lia.
    - now apply opt_edge_adjacent.
  Qed.

  (** * Step 6: different full paths have different targets *)

  (** Two sources are not both next to one end of a 3-path, or [trade_4_1] applies. *)
  Lemma sources_not_at_one_end {F F' g g' u p q} : source F g → source F' g' → F ≠ F' →
    has Q [u; p; q] → adjacent G g q → ¬ adjacent G q g'.
  Proof.
    intros Hsource Hsource' Hne HT Hgq Hqg'.
    destruct (two_releases Hsource Hsource' Hne)
      as (a & b & c & a' & b' & c' & Hbc & Hbc' & Hpaths & Hwhite).
    apply (no_trade (trade_4_1 G a b c g a' b' c' g' u p q Hbc Hbc' Hgq Hqg')).
    apply (one_more_vertex u); [easy|listed| |easy].
    intros Hu%Hwhite. now apply not_whites in HT.
  Qed.

  (** If one source is next to the midpoint of a 3-path, then no other is next to an end. The first
      could free that end, and [trade_3_1] would apply. *)
  Lemma sources_not_at_midpoint_and_end {F F' g g' u p q} : source F g → source F' g' → F ≠ F' →
    has Q [u; p; q] → adjacent G g p → ¬ adjacent G g' q.
  Proof.
    intros Hsource Hsource' Hne HT%has_turn_3 Hgp Hqg'%adjacent_sym.
    apply (shifted_not_next_to_white (v := g') Hsource HT (at_middle G g q p u Hgp)).
    - exact (source_off_full_paths Hsource' F (source_full Hsource)).
    - intros ->. exact (Hne (sources_differ Hsource Hsource')).
    - exact Hqg'.
    - exact (source_white Hsource').
  Qed.

  (** Two sources that free the same end enter at the midpoint or at the other end. *)
  Lemma sources_free_different_ends {F F' g g' u} :
    source F g → source F' g' → F ≠ F' → passes g u → ¬ passes g' u.
  Proof.
    intros Hsource Hsource' Hne (n & v & p & q & Hpath & HT & Hrule)
      (n' & v' & p' & q' & Hpath' & HT' & Hrule').
    destruct (same_end Q_disjoint HT HT') as [-> ->].
    destruct (partition_short HO _ Hpath) as [Hgn _], (partition_short HO _ Hpath') as [Hgn' _].
    destruct Hrule as [->|[-> Horder]], Hrule' as [->|[-> Horder']].
    - apply (sources_not_at_one_end Hsource Hsource' Hne HT); auto.
    - now apply (sources_not_at_midpoint_and_end Hsource' Hsource (not_eq_sym Hne) HT).
    - now apply (sources_not_at_midpoint_and_end Hsource Hsource' Hne HT).
    - (* g and g' are the two Opt-neighbours of p, and the rule gives them different ends. *)
      destruct (same_midpoint Opt_disjoint Hpath Hpath') as [[-> ->]|[-> ->]].
      + exact (Hne (sources_differ Hsource Hsource')).
      + pose proof (three_distinct Opt_disjoint Hpath). lia.
  Qed.

  (** A source is white and a shifted target is not, so only targets of one kind could be equal. *)
  Lemma targets_differ {F F' u} : target F u → target F' u → F = F'.
  Proof.
    intros (g & Hsource & [[-> _]|Hpasses]) (g' & Hsource' & [[Hsame _]|Hpasses']).
    - subst g'. exact (sources_differ Hsource Hsource').
    - destruct (passes_not_white Hpasses' (source_white Hsource)).
    - subst g'. destruct (passes_not_white Hpasses (source_white Hsource')).
    - destruct (path_eq_dec F F') as [|Hne]; [easy|].
      destruct (sources_free_different_ends Hsource Hsource' Hne Hpasses Hpasses').
  Qed.
End Targets.
