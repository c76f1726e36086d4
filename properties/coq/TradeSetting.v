(** The setting that the proofs of 4/3 and 13/10 share. Q is a partition with the fewest singletons,
    and Opt is any partition of the same graph G. A vertex is white if it lies on a 2-path of Q.
    A path of Opt is full if it has three vertices and all are white.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. [has Q p] means that Q has the path p in either direction. [count k Q] is the number of
    k-paths. [total f l] is the sum of f over the list l. *)
From Tripath Require Export TradeCounts.

(** A section that assumes a [comparison] can write G, Q and Opt without passing them around. *)
Class comparison := {
  G : graph;
  Q : list path;
  Opt : list path;
  HQ : is_partition G Q;
  HO : is_partition G Opt;
  fewest : ∀ R, is_partition G R → count 1 Q ≤ count 1 R }.

Notation white := (on_two_path Q).

(** The end h of the path h–n–v of Opt enters the 3-path u–p–q of Q at n, and frees u. If n is the
    midpoint p, then the order of the numbers decides, so that h and v free different ends. *)
Notation passing_rule h n v u p q := (n = q%nat ∨ n = p ∧ (h < v ↔ u < q)).

Section Setting.
  Context {setting : comparison}.

  (** No vertex lies on two paths of Q. *)
  Lemma Q_disjoint : NoDup (concat Q).
  Proof. exact (partition_disjoint HQ). Qed.

  (** No vertex lies on two paths of Opt. *)
  Lemma Opt_disjoint : NoDup (concat Opt).
  Proof. exact (partition_disjoint HO). Qed.

  (** * White vertices *)

  (** Both vertices of a 2-path are white. Each is called the partner of the other. *)
  Lemma whites {a b} : has Q [a; b] → white a ∧ white b.
  Proof. split; red; eauto. Qed.

  (** No vertex of a 3-path is white. *)
  Lemma not_whites {u p q} : has Q [u; p; q] → ¬ white u ∧ ¬ white p ∧ ¬ white q.
  Proof.
    intros H. pose proof (has_turn_3 _ _ _ _ H).
    repeat split; intros ?; [two_places HQ u|two_places HQ p|two_places HQ q].
  Qed.

  (** A white vertex has one partner. *)
  Lemma same_partner {a b c} : has Q [a; b] → has Q [a; c] → b = c.
  Proof. apply one_partner, Q_disjoint. Qed.

  (** It is not its own partner. *)
  Lemma partners_differ {a b} : has Q [a; b] → a ≠ b.
  Proof. intros H. exact (adjacent_distinct _ _ _ (partition_short HQ _ H)). Qed.

  (** A white vertex is a vertex of G. *)
  Lemma white_vertex {v} : white v → v ∈ vertices G.
  Proof. intros [w H]. apply (partition_vertex HQ _ _ H). now left. Qed.

  (** A singleton has no white neighbour, since it could join that neighbour's 2-path. *)
  Lemma singleton_not_next_to_white {s w} : has Q [s] → adjacent G s w → ¬ white w.
  Proof.
    intros Hs Hsw [x Hw]. destruct (two_paths Q [s] [w; x] Hs Hw) as [rest Hsplit]; [differs|].
    assert (Hfewer : count 1 Q ≤ count 1 ([[s; w; x]] ++ rest)).
    { apply fewest, (recut HQ _ _ _ Hsplit); [|easy].
      intros ? [<-|[]]. exact (conj Hsw (partition_short HQ _ Hw)). }
    rewrite Hsplit in Hfewer. tally. lia.
  Qed.

  (** 1 for a white vertex, and 0 for any other. *)
  Definition whiteness := among (concat (of_order 2 Q)).

  (** The two values of [whiteness], in the form that a case analysis needs. *)
  Lemma whiteness_cases v : (white v ∧ whiteness v = 1) ∨ (¬ white v ∧ whiteness v = 0).
  Proof. rewrite on_two_path_iff. apply among_cases. Qed.

  (** Whether a vertex is white can be decided. *)
  Lemma white_dec v : white v ∨ ¬ white v.
  Proof. destruct (whiteness_cases v); tauto. Qed.

  (** There are two white vertices for each 2-path. *)
  Lemma whiteness_total : total whiteness (vertices G) = 2 * count 2 Q.
  Proof.
    unfold whiteness. rewrite among_exactly.
    - unfold count. rewrite length_total, total_concat, <- total_constant. apply total_eq.
      intros p [_ Hlength]%in_of_order. now rewrite <- length_total.
    - apply filter_disjoint, Q_disjoint.
    - apply vertices_distinct.
    - now intros v Hv%on_two_path_iff%white_vertex.
  Qed.

  (** * Edges of Opt *)

  (** a and b are consecutive on a path of Opt. We then call b an Opt-neighbour of a. *)
  Definition opt_edge a b := has Opt [a; b] ∨ (∃ z, has Opt [a; b; z]) ∨ ∃ z, has Opt [b; a; z].

  (** An edge of Opt has no direction. *)
  Lemma opt_edge_sym {a b} : opt_edge a b → opt_edge b a.
  Proof. unfold opt_edge. intuition auto. Qed.

  (** The two edges of a 3-path of Opt, in both directions. *)
  Lemma opt_edges {a b c} :
    has Opt [a; b; c] → opt_edge a b ∧ opt_edge b a ∧ opt_edge b c ∧ opt_edge c b.
  Proof. intros H. pose proof (has_turn_3 _ _ _ _ H). unfold opt_edge. repeat split; eauto. Qed.

  (** An edge of Opt is an edge of G. *)
  Lemma opt_edge_adjacent {a b} : opt_edge a b → adjacent G a b.
  Proof.
    intros [H|[[z H]|[z H]]]; apply (partition_short HO) in H; simpl in H; intuition auto.
  Qed.

  (** Opt-neighbours lie on the same path of Opt. *)
  Lemma opt_edge_same_path {a b P} : opt_edge a b → has Opt P → a ∈ P → b ∈ P.
  Proof.
    intros [H|[[z H]|[z H]]] HP Ha; apply (same_members Opt_disjoint a b H HP); simpl; auto.
  Qed.

  (** An end of a 3-path has one Opt-neighbour. *)
  Lemma opt_edge_of_end {a n z b} : has Opt [a; n; z] → opt_edge a b → b = n.
  Proof.
    intros Hend [H|[[y H]|[y H]]].
    - two_places HO a.
    - now destruct (same_end Opt_disjoint Hend H).
    - destruct (end_is_no_midpoint Opt_disjoint Hend H).
  Qed.

  (** No vertex has three Opt-neighbours. *)
  Lemma at_most_two_opt_edges {h a b c} :
    opt_edge h a → opt_edge h b → opt_edge h c → a = b ∨ a = c ∨ b = c.
  Proof.
    intros Ha Hb Hc.
    pose proof (adjacent_distinct _ _ _ (opt_edge_adjacent Hb)) as Hhb.
    pose proof (adjacent_distinct _ _ _ (opt_edge_adjacent Hc)) as Hhc.
    destruct Ha as [H|[[z H]|[z H]]];
      pose proof (opt_edge_same_path Hb H); pose proof (opt_edge_same_path Hc H); simpl in *; lia.
  Qed.

  (** Whether a vertex is an end of a 3-path of Opt can be decided. *)
  Lemma end_or_not h : (∃ n v, has Opt [h; n; v]) ∨ ¬ end_of_three_path Opt h.
  Proof.
    destruct (in_dec Nat.eq_dec h (vertices G)) as [Hin|Hout].
    - destruct (some_place HO h Hin) as [H|[H|[H|H]]]; [right|right|now left|right].
      all: intros Hend; two_places HO h.
    - right. intros (n & v & H). apply Hout, (partition_vertex HO _ _ H). now left.
  Qed.

  (** If the Opt-neighbour n of the end h lies on a 3-path of Q, then h can pass through it. *)
  Lemma can_pass {h n v} : has Opt [h; n; v] → ¬ has Q [n] → ¬ white n →
    ∃ u p q, has Q [u; p; q] ∧ passing_rule h n v u p q.
  Proof.
    intros Hpath Hsingle Hwhite. destruct (three_distinct Opt_disjoint Hpath) as (_ & _ & Hhv).
    assert (Hn : n ∈ vertices G) by (apply (partition_vertex HO _ _ Hpath); listed).
    destruct (some_place HQ n Hn) as [H|[H|[(p & u & HT)|(e & e' & HT)]]]; [easy..| |].
    - exists u, p, n. auto.
    - destruct (three_distinct Q_disjoint HT) as (_ & _ & Hends).
      assert (Horder : (h < v ↔ e < e') ∨ (h < v ↔ e' < e)) by lia.
      destruct Horder; [exists e, n, e'|exists e', n, e]; auto 6.
  Qed.

  (** * Full paths *)

  (** F is a full path; and v lies on no full path. *)
  Definition full F := F ∈ Opt ∧ length F = 3 ∧ ∀ x, x ∈ F → white x.
  Definition off_full_paths v := ∀ F, full F → ¬ v ∈ F.

  (** Every vertex of a full path is white. *)
  Lemma full_white {F x} : full F → x ∈ F → white x.
  Proof. intros (_ & _ & Hwhite). apply Hwhite. Qed.

  (** Different full paths share no vertex. *)
  Lemma full_paths_apart {F F' x} : full F → full F' → F ≠ F' → x ∈ F' → ¬ x ∈ F.
  Proof.
    intros [HF _] [HF' _] Hne Hx' Hx. now apply Hne, (own_path Opt F F' x Opt_disjoint).
  Qed.

  (** Each vertex of a full path has a neighbour on it. *)
  Lemma neighbour_on_full_path {F x} : full F → x ∈ F → ∃ y, y ∈ F ∧ adjacent G x y.
  Proof.
    intros (Hshort%HO & Hlength & _) Hx. shapes F as a b c. destruct Hshort as [Hab Hbc].
    destruct Hx as [<-|[<-|[<-|[]]]]; [exists b|exists c|exists b]; simpl; auto.
  Qed.

  (** An Opt-neighbour of a vertex outside a full path is outside it too. *)
  Lemma opt_edge_stays_outside {F a b} : full F → opt_edge a b → ¬ a ∈ F → ¬ b ∈ F.
  Proof. intros [HF _] Hab%opt_edge_sym Ha Hb. apply Ha, (opt_edge_same_path Hab); auto. Qed.

  (** A vertex with an Opt-neighbour that is not white lies on no full path. *)
  Lemma next_to_non_white {a b} : opt_edge a b → ¬ white b → off_full_paths a.
  Proof.
    intros Hab%opt_edge_sym Hb F Hfull. apply (opt_edge_stays_outside Hfull Hab).
    now intros Hin%(full_white Hfull).
  Qed.

  (** The full paths as a list, so that they can be counted. *)
  Definition is_full P := total whiteness P =? 3.
  Definition full_paths := filter is_full Opt.

  (** A path of Opt with three white vertices is full. *)
  Lemma full_paths_are_full F : F ∈ full_paths → full F.
  Proof.
    intros [HF Hthree%Nat.eqb_eq]%filter_In. pose proof (proj1 HO F HF) as Hshort.
    assert (Hlength : total whiteness F ≤ length F) by apply among_at_most_all.
    shapes F as x y z; cbn [length] in Hlength; try lia. do 2 (split; [easy|]).
    cbn [total] in Hthree.
    destruct (whiteness_cases x) as [[]|[]], (whiteness_cases y) as [[]|[]],
      (whiteness_cases z) as [[]|[]]; try lia.
    now intros ? [<-|[<-|[<-|[]]]].
  Qed.

  (** No full path is listed twice. *)
  Lemma full_paths_distinct : NoDup full_paths.
  Proof. apply NoDup_filter, NoDup_paths; [apply Opt_disjoint|]. now intros Hempty%HO. Qed.

  (** Their number, as a sum over the paths of Opt. *)
  Lemma full_paths_length : length full_paths = total (λ P, Nat.b2n (is_full P)) Opt.
  Proof. unfold full_paths. now rewrite length_total, total_filter. Qed.

  (** * What both counts start from *)

  (** Q has no more singletons than Opt, and both cover the same number of vertices. *)
  Lemma sizes :
    count 1 Q ≤ count 1 Opt ∧
    count 1 Q + 2 * count 2 Q + 3 * count 3 Q = count 1 Opt + 2 * count 2 Opt + 3 * count 3 Opt ∧
    length Q = count 1 Q + count 2 Q + count 3 Q ∧
    length Opt = count 1 Opt + count 2 Opt + count 3 Opt.
  Proof.
    rewrite <- (partition_order HQ), <- (partition_order HO).
    auto using (fewest Opt HO), (partition_size HQ), (partition_size HO).
  Qed.
End Setting.
