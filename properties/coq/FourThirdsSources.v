(** The 4/3 theorem, steps 1 to 3. Each full path can release a vertex outside it, its source, and
    the releases of different full paths do not interfere. TradeSetting.v defines white and full.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A trade replaces a
    few paths by one path fewer; [step_5] is a short trade and [improves] a long one. A vertex is
    white if it lies on a 2-path of Q, and a 3-path of Opt is full if all its vertices are white.
    [has Q p] means that Q has the path p in either direction. *)
From Tripath Require Export TradeSetting.

(** The assumption of the 4/3 theorem. As a class, it is found without being named. *)
Class no_short_trade {setting : comparison} : Prop := short_trades_done : ¬ ∃ R, step_5 G Q R.

(** Adds the path with the vertex x to paths that Q is known to have together. That x is on none of
    them must follow from the hypotheses by equational reasoning. *)
Ltac add_path_of x :=
  apply (one_more_vertex x);
  [ assumption
  | listed
  | let H := fresh in
    cbn [concat app In]; intros H; decompose [or] H; clear H; try subst; intuition congruence
  | ].

Section Sources.
  Context {setting : comparison}.

  (** * Step 1: every full path has a source *)

  (** The 2-paths a–b and c–g can become a–b–c, by an edge b–c between two vertices of F. *)
  Definition release F a b c g := has Q [a; b] ∧ has Q [c; g] ∧ adjacent G b c ∧ b ∈ F ∧ c ∈ F.

  (** F can release g, and can do so without the help of any one vertex v outside F. *)
  Definition source F g :=
    full F ∧ ¬ g ∈ F ∧ ∀ v, ¬ v ∈ F → ∃ a b c, release F a b c g ∧ a ≠ v.

  (** If x–y is a 2-path and z is next to y, then x–y releases the partner of z. *)
  Lemma source_at_end F x y z z' : full F → (∀ v, v ∈ F ↔ v = x ∨ v = y ∨ v = z) →
    has Q [x; y] → has Q [z; z'] → adjacent G y z → x ≠ z → source F z'.
  Proof.
    intros Hfull HF Hxy Hz Hyz Hxz. split; [easy|]. split.
    - rewrite HF. apply has_turn_2 in Hz. intros [->|[->| ->]].
      + apply (adjacent_distinct _ _ _ Hyz), (same_partner Hxy Hz).
      + apply Hxz, (same_partner (has_turn_2 _ _ _ Hxy) Hz).
      + now apply partners_differ in Hz.
    - intros v Hv. exists x, y, z. unfold release. rewrite !HF in *. intuition auto.
  Qed.

  (** The source is the partner of the midpoint if that is outside F, and else that of an end. *)
  Lemma source_exists F : full F → ∃ g, source F g.
  Proof.
    intros Hfull. pose proof Hfull as (HF & Hlength & Hwhite). pose proof (proj1 HO F HF) as Hshort.
    shapes F as x y z. destruct Hshort as [Hxy Hyz].
    destruct (three_distinct Opt_disjoint (has_in _ _ HF)) as (_ & _ & Hxz).
    destruct (Hwhite x) as [x' Hx], (Hwhite y) as [y' Hy], (Hwhite z) as [z' Hz]; try listed.
    destruct (Nat.eq_dec y' x) as [->|Hnotx]; [|destruct (Nat.eq_dec y' z) as [->|Hnotz]].
    - exists z'. apply (source_at_end _ x y z); auto. simpl. intuition auto.
    - exists x'. apply (source_at_end _ z y x); auto. simpl. intuition auto.
    - (* The partner y' of the midpoint is outside F. Both x–x' and z–z' can release it. *)
      exists y'. split; [easy|]. split; [apply partners_differ in Hy; simpl; intuition auto|].
      intros v _. unfold release. destruct (Nat.eq_dec x' v) as [<-|Hne].
      + exists z', z, y. split; [simpl; intuition auto|]. intros ->.
        apply Hxz, (same_partner (a := x')); auto.
      + exists x', x, y. simpl. intuition auto.
  Qed.

  (** Only a full path has a source. *)
  Lemma source_full {F g} : source F g → full F.
  Proof. now intros [Hfull _]. Qed.

  (** A source lies outside its full path. *)
  Lemma source_outside {F g} : source F g → ¬ g ∈ F.
  Proof. now intros (_ & Hout & _). Qed.

  (** A source has a release that does not use the vertex v. *)
  Lemma release_avoiding {F g} v : source F g → ¬ v ∈ F → ∃ a b c, release F a b c g ∧ a ≠ v.
  Proof. intros (_ & _ & Hrelease). apply Hrelease. Qed.

  (** So it has some release. *)
  Lemma some_release {F g} : source F g → ∃ a b c, release F a b c g.
  Proof.
    intros Hsource.
    destruct (release_avoiding g Hsource (source_outside Hsource)) as (a & b & c & ? & _). eauto.
  Qed.

  (** A source lies on the second 2-path of its release. *)
  Lemma source_white {F g} : source F g → white g.
  Proof. intros (a & b & c & _ & Hcg & _)%some_release. now apply whites in Hcg. Qed.

  (** The two 2-paths of a release are different. *)
  Lemma release_paths {F a b c g} :
    source F g → release F a b c g → has_together Q [[a; b]; [c; g]].
  Proof.
    intros Hout%source_outside (Hab & Hcg & Hbc%adjacent_distinct & Hb & Hc).
    add_path_of b. now apply one_path.
  Qed.

  (** * Step 2: a source has no white neighbour outside its full path *)

  Context {Hdone : no_short_trade}.

  (** Q does not have the old paths of any short trade. *)
  Lemma no_trade {old new} : trade G old new → ¬ has_together Q old.
  Proof.
    intros Htrade [rest Hsplit]. apply short_trades_done.
    exists (new ++ rest), old, new. split; [easy|now exists rest].
  Qed.

  (** Otherwise release it without the help of that neighbour, and [trade_3_0] applies. *)
  Lemma source_not_next_to_white {F g v} : source F g → ¬ v ∈ F → adjacent G g v → ¬ white v.
  Proof.
    intros Hsource Hout Hgv [w Hvw].
    destruct (release_avoiding v Hsource Hout) as (a & b & c & Hrelease & Hav).
    pose proof (release_paths Hsource Hrelease) as Hpaths.
    destruct Hrelease as (_ & _ & Hbc & Hb & Hc).
    apply (no_trade (trade_3_0 G a b c g v w Hbc Hgv)).
    apply adjacent_distinct in Hgv. now add_path_of v.
  Qed.

  (** The Opt-neighbours of a source are outside its full path, so none is white. *)
  Lemma source_no_white_opt_neighbour {F g v} : source F g → opt_edge g v → ¬ white v.
  Proof.
    intros Hsource Hedge. apply (source_not_next_to_white Hsource); [|now apply opt_edge_adjacent].
    exact (opt_edge_stays_outside (source_full Hsource) Hedge (source_outside Hsource)).
  Qed.

  (** On another full path a source would have a white neighbour. *)
  Lemma source_off_full_paths {F g} : source F g → off_full_paths g.
  Proof.
    intros Hsource F' Hfull' Hg. destruct (neighbour_on_full_path Hfull' Hg) as (v & Hv & Hgv).
    apply (source_not_next_to_white (v := v) Hsource); [|easy|exact (full_white Hfull' Hv)].
    apply (full_paths_apart (source_full Hsource) Hfull'); [|easy].
    intros <-. exact (source_outside Hsource Hg).
  Qed.

  (** * Step 3: the releases of different full paths are disjoint *)

  (** A release of F uses no vertex of another full path. *)
  Lemma release_avoids_other_path {F F' a b c g x} :
    source F g → release F a b c g → full F' → F ≠ F' → x ∈ F' → ¬ x ∈ [a; b; c; g].
  Proof.
    intros Hsource (Hab & Hcg & Hbc & Hb & Hc) Hfull' Hne Hx.
    pose proof (λ y, full_paths_apart (x := y) (source_full Hsource) Hfull' Hne) as Hapart.
    pose proof (source_off_full_paths Hsource F' Hfull') as Hg.
    intros [<-|[<-|[<-|[<-|[]]]]]; [|now apply (Hapart b)|now apply (Hapart c)|easy].
    (* a has a white neighbour v on F', so the 2-paths g–c, b–a and v–w allow [trade_3_0]. *)
    destruct (neighbour_on_full_path Hfull' Hx) as (v & Hv & Hav).
    destruct (full_white Hfull' Hv) as [w Hvw].
    apply (no_trade (trade_3_0 G g c b a v w (adjacent_sym _ _ _ Hbc) Hav)).
    apply adjacent_distinct in Hav, Hbc. apply has_turn_2 in Hab, Hcg.
    pose proof (Hapart v Hv) as Hv_outside. pose proof (Hapart a Hx) as Ha_outside. clear Hapart.
    add_path_of v. add_path_of c. now apply one_path.
  Qed.

  (** The sources of two full paths can both be released, and this touches only white vertices. *)
  Lemma two_releases {F F' g g'} : source F g → source F' g' → F ≠ F' → ∃ a b c a' b' c',
    adjacent G b c ∧ adjacent G b' c' ∧ has_together Q [[a'; b']; [c'; g']; [a; b]; [c; g]] ∧
    ∀ x, x ∈ [a'; b'; c'; g'; a; b; c; g] → white x.
  Proof.
    intros Hsource Hsource' Hne.
    destruct (some_release Hsource) as (a & b & c & Hrelease).
    destruct (some_release Hsource') as (a' & b' & c' & Hab' & Hcg' & Hbc' & Hb' & Hc').
    pose proof (λ x, release_avoids_other_path (x := x) Hsource Hrelease (source_full Hsource') Hne)
      as Havoids.
    pose proof (release_paths Hsource Hrelease) as Hpaths.
    destruct Hrelease as (Hab & Hcg & Hbc & _).
    exists a, b, c, a', b', c'. do 2 (split; [easy|]). split.
    - apply (one_more_vertex b'); [easy|listed| |].
      + intros [<-|[<-|Hin]].
        * now apply adjacent_distinct in Hbc'.
        * exact (source_outside Hsource' Hb').
        * exact (Havoids b' Hb' Hin).
      + apply (one_more_vertex c'); [easy|listed|exact (Havoids c' Hc')|easy].
    - apply whites in Hab, Hcg, Hab', Hcg'. intros x Hx. simpl in Hx.
      decompose [or] Hx; subst; tauto.
  Qed.

  (** The partner of a source lies on its full path, so the source determines that path. *)
  Lemma sources_differ {F F' g} : source F g → source F' g → F = F'.
  Proof.
    intros Hsource Hsource'. destruct (path_eq_dec F F') as [|Hne]; [easy|exfalso].
    destruct (some_release Hsource) as (a & b & c & _ & Hcg%has_turn_2 & _ & _ & Hc).
    destruct (some_release Hsource') as (a' & b' & c' & _ & Hcg'%has_turn_2 & _ & _ & Hc').
    rewrite (same_partner Hcg Hcg') in Hc.
    exact (full_paths_apart (source_full Hsource) (source_full Hsource') Hne Hc' Hc).
  Qed.
End Sources.
