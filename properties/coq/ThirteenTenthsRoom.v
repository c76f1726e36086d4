(** The 13/10 theorem, step 3: what a path of Opt holds. The load of a vertex is the number of marks
    on it, and one more if it is white. A 3-path of Opt that is not full has a load of at most 2.
    It is tight if it has 2 or more, and a vertex is slack if it has no load and is on no tight
    path. ThirteenTenthsMarks.v defines the markings.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    During a trade, a loose vertex lies on no path. A release, which turns two 2-paths into a
    3-path, makes one; a shift or a relay places it and leaves another loose. A vertex is white if
    it lies on a 2-path of Q, and a 3-path of Opt is full if all its vertices are white. [has Q p]
    means that Q has the path p in either direction. [total f l] is the sum of f over the list l. *)
From Tripath Require Export ThirteenTenthsMarks ThirteenTenthsTwoChains.

(** One valid marking has been chosen for each full path. *)
Class chosen_markings {setting : comparison} := {
  markings : list marking;
  markings_owners : map owner markings = full_paths;
  markings_valid : ∀ r, r ∈ markings → valid r }.

(** The one or two vertices that a marking marks. They may be the same vertex. *)
Definition marks r := last_mark r :: second_mark r.

(** A sum in which only one term can differ from 0. *)
Lemma total_one_term {A} (f : A → nat) l a :
  NoDup l → a ∈ l → (∀ b, b ∈ l → b = a ∨ f b = 0) → total f l = f a.
Proof.
  intros Hdistinct (l1 & l2 & ->)%in_split Hzero. apply NoDup_remove_2 in Hdistinct.
  assert (Hothers : total f (l1 ++ l2) = 0).
  { apply total_zero. intros b Hb. destruct (Hzero b) as [->|]; [|easy..].
    rewrite in_app_iff in *. simpl. tauto. }
  rewrite total_app in *. simpl. lia.
Qed.

Section Room.
  Context {setting : comparison} {Hdone : no_long_trade} {chosen : chosen_markings}.

  (** A vertex is listed once for each mark on it. *)
  Definition all_marks := flat_map marks markings.
  Definition load v := whiteness v + total (is v) all_marks.

  (** * Marks *)

  (** No full path has two markings. *)
  Lemma owners_distinct : NoDup (map owner markings).
  Proof. rewrite markings_owners. apply full_paths_distinct. Qed.

  (** So two markings are the same, or they belong to different full paths. *)
  Lemma same_or_other_owner {r r'} : r ∈ markings → r' ∈ markings → r = r' ∨ owner r ≠ owner r'.
  Proof.
    intros Hr Hr'. destruct (path_eq_dec (owner r) (owner r')) as [Hsame|]; [left|now right].
    exact (key_determines owner markings r r' owners_distinct Hr Hr' Hsame).
  Qed.

  (** The links of a marking are a chain, which leaves its last mark loose. *)
  Lemma marking_chain {r} : r ∈ markings → chain_of (owner r) (last_mark r) (links_of r).
  Proof. now intros [Hchain _]%markings_valid. Qed.

  (** Each mark is loose at the end of some chain that enters no more 3-paths than its marking. *)
  Lemma mark_has_chain {r m} : r ∈ markings → m ∈ marks r →
    ∃ links, chain_of (owner r) m links ∧ incl (centres links) (centres (links_of r)).
  Proof.
    intros (Hchain & _ & Hsecond)%markings_valid [<-|Hm]; [eauto using incl_refl|].
    destruct Hsecond as [[E _]|(u & E & links & Hchain' & _ & Hwithin & _)];
      rewrite E in Hm; [easy|].
    destruct Hm as [<-|[]]. eauto.
  Qed.

  (** A mark other than the last has been passed by the chain. *)
  Lemma mark_last_or_passed {r m} :
    r ∈ markings → m ∈ marks r → m = last_mark r ∨ passed (links_of r) m.
  Proof.
    intros (_ & _ & Hsecond)%markings_valid [<-|Hm]; [now left|].
    destruct Hsecond as [[E _]|(u & E & _ & _ & _ & _ & Hcases)]; rewrite E in Hm; [easy|].
    destruct Hm as [<-|[]]. tauto.
  Qed.

  (** A mark is white, or it lies on a 3-path that its chain has entered. *)
  Lemma mark_place {r m} : r ∈ markings → m ∈ marks r →
    white m ∨ ∃ p, p ∈ centres (links_of r) ∧ on_path p m.
  Proof.
    intros Hr Hm. destruct (mark_has_chain Hr Hm) as (links & Hchain & Hwithin).
    destruct (loose_vertex_place Hchain) as [_ [Hwhite|(p & Hp & Hon)]]; eauto.
  Qed.

  (** By step 2, the marks of different full paths can be loose together. *)
  Lemma marks_of_two_paths {r r' m m'} : r ∈ markings → r' ∈ markings → owner r ≠ owner r' →
    m ∈ marks r → m' ∈ marks r' → m ≠ m' ∧ ¬ adjacent G m m'.
  Proof.
    intros Hr Hr' Hne (links & Hchain & _)%(mark_has_chain Hr)
      (links' & Hchain' & _)%(mark_has_chain Hr').
    pose proof (two_chains Hchain Hchain' Hne) as Hboth.
    exact (conj (loose_vertices_differ Hboth) (no_meet Hboth)).
  Qed.

  (** The two marks of one chain are not Opt-neighbours, because one has been passed. *)
  Lemma marks_of_one_path {r m m'} : r ∈ markings → m ∈ marks r → m' ∈ marks r → ¬ opt_edge m m'.
  Proof.
    intros Hr Hm Hm' Hedge. pose proof (adjacent_distinct _ _ _ (opt_edge_adjacent Hedge)) as Hne.
    assert (Hlast : m = last_mark r ∨ m' = last_mark r).
    { unfold marks in Hm, Hm'.
      destruct (markings_valid r Hr) as (_ & _ & [[E _]|(u & E & _)]); rewrite E in Hm, Hm'.
      all: simpl in Hm, Hm'; lia. }
    destruct Hlast as [->| ->].
    - destruct (mark_last_or_passed Hr Hm') as [|Hpassed]; [congruence|].
      now destruct (next_to_passed (marking_chain Hr) Hpassed (opt_edge_sym Hedge)).
    - destruct (mark_last_or_passed Hr Hm) as [|Hpassed]; [congruence|].
      now destruct (next_to_passed (marking_chain Hr) Hpassed Hedge).
  Qed.

  (** * Loads *)

  (** A vertex with no mark has a load only if it is white. *)
  Lemma marked_or_plain v : v ∈ all_marks ∨ load v = whiteness v.
  Proof. unfold load. rewrite in_iff_occurs. lia. Qed.

  (** A vertex with a load is white or marked. *)
  Lemma loaded_cases {v} : 0 < load v → white v ∨ ∃ r, r ∈ markings ∧ v ∈ marks r.
  Proof.
    destruct (marked_or_plain v) as [Hmarked%in_flat_map|Hplain]; [now right|].
    destruct (whiteness_cases v) as [[]|[]]; [now left|lia].
  Qed.

  (** All the marks on one vertex belong to one marking. *)
  Lemma load_of_mark {r v} : r ∈ markings → v ∈ marks r →
    load v = whiteness v + total (is v) (marks r).
  Proof.
    intros Hr Hv. unfold load, all_marks. rewrite total_flat_map. f_equal.
    apply (total_one_term (λ r, total (is v) (marks r)) _ r (NoDup_map_inv _ _ owners_distinct) Hr).
    intros r' Hr'. destruct (same_or_other_owner Hr' Hr) as [|Hne]; [now left|right].
    enough (Hnot : ¬ v ∈ marks r') by (rewrite in_iff_occurs in Hnot; lia).
    intros Hv'. now destruct (marks_of_two_paths Hr' Hr Hne Hv' Hv).
  Qed.

  (** A load is at most 2, and at most 1 on an end of a 3-path of Opt. *)
  Lemma load_bound v : load v ≤ 1 ∨ (load v = 2 ∧ ¬ end_of_three_path Opt v).
  Proof.
    destruct (marked_or_plain v) as [(r & Hr & Hv)%in_flat_map|Hplain].
    2: destruct (whiteness_cases v) as [[]|[]]; lia.
    rewrite (load_of_mark Hr Hv). clear Hv. unfold marks.
    destruct (markings_valid r Hr) as (_ & Hlast & [[-> _]|(u & -> & _ & _ & Hu & _ & Hcases)]).
    - (* With one mark, the load is 2 only if that mark is white. *)
      cbn [total]. destruct (whiteness_cases v) as [[Hwhite ->]|[_ ->]],
        (is_cases v (last_mark r)) as [[<- ->]|[_ ->]]; auto.
    - (* A second mark is not white. If it repeats the last mark, then it is no end. *)
      cbn [total]. destruct (whiteness_cases v) as [[Hwhite ->]|[_ ->]],
        (is_cases v (last_mark r)) as [[Hv_last ->]|[_ ->]],
          (is_cases v u) as [[Hv_second ->]|[_ ->]].
      all: subst; auto; tauto.
  Qed.

  (** Each end of a 3-path of Opt has a load of at most 1. *)
  Lemma load_of_ends {a b c} : has Opt [a; b; c] → load a ≤ 1 ∧ load c ≤ 1.
  Proof.
    intros Hpath. split.
    - destruct (load_bound a) as [|[_ []]]; [easy|red; eauto].
    - destruct (load_bound c) as [|[_ []]]; [easy|red; eauto].
  Qed.

  (** The Opt-neighbours of a marked vertex have no load. *)
  Lemma next_to_mark {m c} : m ∈ all_marks → opt_edge m c → load c = 0.
  Proof.
    intros (r & Hr & Hm)%in_flat_map Hedge.
    destruct (Nat.eq_0_gt_0_cases (load c)) as [|[Hwhite|(r' & Hr' & Hc)]%loaded_cases]; [easy|..].
    - destruct (mark_has_chain Hr Hm) as (links & Hchain & _).
      destruct (loose_no_white_opt_neighbour Hchain Hedge Hwhite).
    - destruct (same_or_other_owner Hr Hr') as [<-|Hne].
      + destruct (marks_of_one_path Hr Hm Hc Hedge).
      + destruct (proj2 (marks_of_two_paths Hr Hr' Hne Hm Hc) (opt_edge_adjacent Hedge)).
  Qed.

  (** So a vertex has no mark, or its Opt-neighbour has no load. *)
  Lemma loads_on_edge {a b} : opt_edge a b → (load a = whiteness a ∧ whiteness a ≤ 1) ∨ load b = 0.
  Proof.
    intros Hedge. destruct (marked_or_plain a) as [Hmarked|Hplain].
    - right. exact (next_to_mark Hmarked Hedge).
    - destruct (whiteness_cases a) as [[]|[]]; lia.
  Qed.

  (** * Slack vertices *)

  (** A 3-path of Opt is tight if its load is 2 or more. *)
  Definition tight (P : path) := (length P =? 3) && (2 <=? total load P).

  (** 1 for a slack vertex, and 0 for any other. *)
  Definition slack v := Nat.b2n (load v + among (concat (filter tight Opt)) v =? 0).

  (** A slack vertex has no load. *)
  Lemma slack_bound v : slack v = 0 ∨ (slack v = 1 ∧ load v = 0).
  Proof. unfold slack. destruct (load v); [destruct among|]; simpl; auto. Qed.

  (** A tight path has no slack vertex. *)
  Lemma tight_has_no_slack P : P ∈ Opt → length P = 3 → 2 ≤ total load P → total slack P = 0.
  Proof.
    intros HP Hlength Hload%Nat.leb_le. apply total_zero. intros v Hv. unfold slack.
    rewrite (among_in _ v); [now rewrite Nat.add_1_r|]. apply in_concat. exists P. split; [|easy].
    apply filter_In. split; [easy|]. unfold tight. now rewrite Hlength, Hload.
  Qed.

  (** A load weighs 2 and a slack vertex 1. A path of Opt has room for 4, for 3 more if it has two
      vertices, and for 2 more if it is full. *)
  Lemma room P : P ∈ Opt →
    2 * total load P + total slack P ≤ 4 + 3 * Nat.b2n (length P =? 2) + 2 * Nat.b2n (is_full P).
  Proof.
    intros HP. pose proof (proj1 HO P HP) as Hshort. pose proof (tight_has_no_slack P HP) as Htight.
    apply has_in in HP. shapes P as x y z; clear Hshort; cbn [length Nat.eqb Nat.b2n total] in *.
    - pose proof (slack_bound x). destruct (load_bound x) as [|[? _]]; lia.
    - pose proof (slack_bound x). pose proof (slack_bound y).
      pose proof (loads_on_edge (or_introl HP)).
      destruct (load_bound x) as [|[? _]], (load_bound y) as [|[? _]]; lia.
    - destruct (le_lt_dec 2 (load x + (load y + (load z + 0)))) as [Hload|Hload].
      + (* A load of 3 needs three vertices that have a load, so none is marked. *)
        rewrite (Htight eq_refl Hload). clear Htight. unfold is_full. cbn [total].
        destruct (opt_edges HP) as (Hxy & Hyx & Hyz & Hzy), (load_of_ends HP) as [Hx Hz].
        apply loads_on_edge in Hxy, Hyx, Hyz, Hzy.
        assert (Hy : load y ≤ 2) by (destruct (load_bound y) as [|[? _]]; lia).
        destruct (Nat.eqb_spec (whiteness x + (whiteness y + (whiteness z + 0))) 3).
        all: cbn [Nat.b2n]; lia.
      + pose proof (slack_bound x). pose proof (slack_bound y). pose proof (slack_bound z). lia.
  Qed.
End Room.
