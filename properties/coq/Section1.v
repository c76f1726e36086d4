(** Section 1: the trivial ratio, paths of at most 2 vertices, and the 3/2 of Steps 1 and 2.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. Step 1 finds a
    maximum matching M. Step 2 attaches exposed (unmatched) vertices to its edges by a second
    matching M1, whose members are written as 3-paths. Step 3 saves a singleton: it removes it by
    swapping edges along an alternating path that ends at a 2-path. [has Q p] means that Q has the
    path p in either direction. [count k Q] is the number of k-paths. [total f l] is the sum of f
    over the list l. [among C] is 1 on C and 0 elsewhere. Numbered sections, results and figures are
    those of the paper that Statements.v cites. *)
From Tripath Require Export Step3.

(** The partition into singletons has at most three times as many paths as an optimum. *)
Theorem trivial_ratio : trivial_ratio_statement.
Proof.
  intros G Opt [HO _]. split; [apply singletons_partition|].
  unfold singletons. rewrite map_length, (partition_order HO), (partition_size HO). lia.
Qed.

(** With paths of at most 2 vertices, the optimum is the number of vertices minus the size of a
    maximum matching. *)
Theorem two_path_partition : two_path_partition_statement.
Proof.
  intros G M HM. split.
  - apply proj1 in HM. exists (matched G M). pose proof (matched_partition G M HM) as HP.
    pose proof (matched_counts G M HM). rewrite (partition_order HP), (partition_size HP).
    split; [easy|lia].
  - intros P HP Hnone. pose proof (lemma_2_2 G M P HM HP).
    rewrite (partition_order HP), (partition_size HP). tally. lia.
Qed.

Section MonnotToulouse.
  Variables (G : graph) (M : list path).
  Hypothesis HM : maximum (matching G) M.
  Let V0 := exposed G M.

  (** V0, the set of vertices that M leaves exposed, contains no edge. *)
  Lemma no_edge_in_V0 x y : adjacent G x y → among V0 x + among V0 y ≤ 1.
  Proof.
    intros Hxy. destruct (among_cases V0 x) as [[Hx ?]|], (among_cases V0 y) as [[Hy ?]|]; try lia.
    now destruct (lemma_2_1 G M x y HM Hx Hy).
  Qed.

  (** A longer path has at most two vertices of V0. If it has any, it has an edge from one. *)
  Lemma V0_on_path p : short_path G p →
    total (among V0) p ≤ Nat.b2n (length p =? 1) ∨
    total (among V0) p ≤ 2 ∧ ∃ x u, x ∈ p ∧ u ∈ p ∧ x ∈ V0 ∧ adjacent G x u.
  Proof.
    intros Hp. shapes p as a b c; simpl in *.
    - left. destruct (among_cases V0 a); lia.
    - pose proof (no_edge_in_V0 a b Hp).
      destruct (among_cases V0 a) as [[]|]; [right; split; [lia|exists a, b; auto]|].
      destruct (among_cases V0 b) as [[]|]; [right; split; [lia|exists b, a; auto]|lia].
    - destruct Hp as [Hab Hbc]. pose proof (no_edge_in_V0 a b Hab).
      pose proof (no_edge_in_V0 b c Hbc).
      destruct (among_cases V0 a) as [[]|]; [right; split; [lia|exists a, b; auto 6]|].
      destruct (among_cases V0 b) as [[]|]; [right; split; [lia|exists b, a; auto 6]|].
      destruct (among_cases V0 c) as [[]|]; [right; split; [lia|exists c, b; auto 7]|lia].
  Qed.

  (** Every neighbour of an exposed vertex lies on an edge of M. *)
  Lemma neighbour_is_matched x u : x ∈ V0 → adjacent G x u → ∃ v, has M [u; v].
  Proof.
    intros Hx Hxu. destruct (covers_spec M u) as [(e & He & Hu)%in_concat|Hout].
    - destruct (proj2 (proj1 HM) e He) as (a & b & -> & _). apply has_in in He.
      destruct Hu as [<-|[<-|[]]]; eauto.
    - destruct (lemma_2_1 G M x u HM Hx) as [[] _]; [|easy].
      apply in_exposed. eauto using adjacent_vertex.
  Qed.

  (** Take one such edge x–u from each path. By Lemma 2.1 no two of them meet the same edge of M,
      so together they are a second matching. *)
  Lemma one_attachment_a_path P : short_paths G P → NoDup (concat P) →
    ∃ N, second_matching G M N ∧ (∀ p, p ∈ N → incl (firstn 2 p) (concat P)) ∧
         total (among V0) (concat P) ≤ count 1 P + 2 * length N.
  Proof.
    induction P as [|p P IH]; [exists []; repeat split; now try constructor|].
    intros [Hp HP]%short_paths_cons (_ & Hdisjoint & Hapart)%NoDup_app_iff.
    destruct (IH HP Hdisjoint) as (N & HN & Hfrom & Hcount). cbn [concat].
    rewrite total_app, count_cons.
    destruct (V0_on_path p Hp) as [|(? & x & u & Hxp & Hup & Hx & Hxu)].
    { exists N. split; [easy|]. split; [auto using incl_appr|lia]. }
    destruct (neighbour_is_matched x u Hx Hxu) as [v Huv].
    exists ([x; u; v] :: N). split; [|split; [|simpl; lia]].
    - apply second_matching_cons; auto; [apply HM|]. intros y Hy (q & Hq & Hyq)%in_concat.
      destruct (proj2 HN q Hq) as (x' & u' & v' & -> & Hx' & Huv' & Hxu').
      assert (x ≠ x' ∧ u ≠ u') as [Hxx Huu].
      { split; intros <-; [apply (Hapart x)|apply (Hapart u)]; auto.
        all: apply (Hfrom _ Hq); simpl; auto. }
      destruct (attachments_meet G M x u v x' u' v' y) as [|[[=]|[= -> ->]]]; auto; [apply HM|].
      apply Hxx, (proj2 (lemma_2_1 G M x x' HM Hx Hx') _ _ Huv); auto.
    - intros q [<-|Hq]; [|auto using incl_appr]. intros y [<-|[<-|[]]]; auto using in_or_app.
  Qed.
End MonnotToulouse.

(** The partition after Step 2 has at most 3/2 times as many paths as an optimum. *)
Lemma start_within_three_halves G P Opt :
  steps_1_and_2 G P → optimum G Opt → 2 * length P ≤ 3 * length Opt.
Proof.
  intros (M & M1 & HM & [HM1 Hmost] & ->) [HO _].
  destruct (one_attachment_a_path G M HM Opt (proj1 HO) (partition_disjoint HO))
    as (N & HN%Hmost & _ & HV0).
  assert (length (exposed G M) ≤ total (among (exposed G M)) (concat Opt)).
  { rewrite <- (among_all _ _ (incl_refl _)). apply total_incl; [apply exposed_distinct|].
    intros x [Hx _]%in_exposed. now rewrite (proj2 HO). }
  apply proj1 in HM. pose proof (exposed_length G M HM). pose proof (start_counts G M M1 HM HM1).
  pose proof (partition_order HO).
  rewrite (partition_size HO), (partition_size (start_partition G M M1 HM HM1)). tally. lia.
Qed.

Lemma step_3_never_worse G P Q : repeats (step_3 G) P Q → length Q ≤ length P.
Proof. induction 1 as [|P Q R H%step_3_counts]; lia. Qed.

(** On the path of 6 vertices the perfect matching leaves nothing to attach. *)
Lemma three_halves_reached :
  ∃ P Opt, steps_1_and_2 path_of_six P ∧ optimum path_of_six Opt ∧ length P = 3 ∧ length Opt = 2.
Proof.
  set (M := [[0; 1]; [2; 3]; [4; 5]]).
  assert (Hedge : ∀ v, v < 5 → adjacent path_of_six v (S v)).
  { intros v Hv. repeat split; try (apply in_seq; lia); [lia|left].
    apply (in_map (λ v, (v, S v)) (seq 0 5)), in_seq. lia. }
  exists M, [[0; 1; 2]; [3; 4; 5]]. split; [exists M, []|]; repeat apply conj; try easy.
  - apply (seq_NoDup 6 0).
  - intros e [<-|[<-|[<-|[]]]]; do 2 eexists; (split; [reflexivity|]); apply Hedge; lia.
  - intros N HN%exposed_length. cbn [vertices path_of_six] in HN. rewrite seq_length in HN. simpl.
    lia.
  - constructor.
  - intros [|p N] [_ HN]; [easy|]. now destruct (HN p (in_eq _ _)) as (x & u & v & _ & [] & _).
  - intros p [<-|[<-|[]]]; split; apply Hedge; lia.
  - intros P HP. pose proof (partition_order HP) as H. rewrite (partition_size HP). simpl in *. lia.
Qed.

(** Steps 1 and 2 are within 3/2 of the optimum, they reach that ratio, and Step 3 never adds a
    path. *)
Theorem monnot_toulouse : monnot_toulouse_statement.
Proof.
  split; [exact start_within_three_halves|]. split; [exact three_halves_reached|].
  intros G P Q _ [Hsteps _]. now apply (step_3_never_worse G).
Qed.
